import {
  deserializeError,
  findCause,
  invoke,
  serializeError,
  traceCalls,
  unwrap,
} from '@keelkit/errors';

declare class HttpError extends Error {
  constructor(status: number);
  status: number;
}
declare const error: unknown;
declare const name: string;
declare const service: { add(a: number, b: number): Promise<number>; ping(): string };

findCause(error, HttpError)?.status satisfies number | undefined;
findCause(error, (each) => each instanceof HttpError)?.status satisfies number | undefined;
findCause(error, (each) => each.message === '')?.stack satisfies string | undefined;
unwrap(error, (each) => each.message === '');
// @ts-expect-error There may be no match.
findCause(error, HttpError).status satisfies number;

invoke(service, 'add', [1, 2]) satisfies Promise<number>;
invoke(service, 'ping') satisfies string;
invoke(error, name, [1, 'two']);
// @ts-expect-error An argument has the wrong type.
invoke(service, 'add', [1, '2']);
// @ts-expect-error The arguments are missing.
invoke(service, 'add');
// @ts-expect-error Nothing is known of the result.
invoke(service, name) satisfies string;

traceCalls(async <T>(value: T) => value)(1) satisfies Promise<number>;

serializeError(error, { redact: (key) => key.startsWith('_') }).message satisfies
  string | undefined;
deserializeError(error, { classes: [HttpError] });
