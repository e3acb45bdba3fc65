import { runInNewContext } from 'node:vm';
import { findCause, formatError, rethrow, rethrowInner, unwrap, wrap } from '@keelkit/errors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

class HttpError extends Error {}

function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

test('wrap keeps the original, and its own stack starts at its caller', () => {
  const original = new TypeError('inner');
  const wrapper = (function loadPlugin() {
    return wrap(original, 'Plug-in failed');
  })();
  expect([wrapper.message, wrapper.cause]).toEqual(['Plug-in failed', original]);
  expect(wrapper.stack!.split('\n')[1]).toContain('loadPlugin');
});

describe('unwrap', () => {
  test('peels any mix of wrappers', () => {
    fc.assert(
      fc.property(fc.array(fc.boolean()), (layers) => {
        const original = new HttpError('404');
        const wrapped = layers.reduce<Error>(
          (e, plain) => (plain ? wrap(e, 'w') : new AggregateError([e])),
          original,
        );
        expect(unwrap(wrapped)).toBe(original);
      }),
    );
  });

  const cause = new Error('root');
  test.each([
    ['a subclass', new HttpError('x', { cause })],
    ['a built-in class', new TypeError('x', { cause })],
    ['a code', Object.assign(new Error('x', { cause }), { code: 'E_X' })],
    ['several members', new AggregateError([cause, cause])],
  ])('stops at an error with %s', (_, error) => {
    expect(unwrap(wrap(error, 'w'))).toBe(error);
  });

  test('stops at a class or a predicate, or else at the innermost', () => {
    const http = new HttpError('404', { cause });
    const outer = new TypeError('outer', { cause: http });
    expect(unwrap(outer, HttpError)).toBe(http);
    expect(unwrap(outer, (error) => error.message === '404')).toBe(http);
    expect(unwrap(outer, RangeError)).toBe(cause);
  });

  test('takes values that are no errors, and errors of another realm', () => {
    expect([unwrap('text'), unwrap(wrap('text', 'w')), unwrap(null)]).toEqual([
      'text',
      'text',
      null,
    ]);
    const foreign = runInNewContext('new Error("w", { cause: new RangeError("inner") })');
    expect(unwrap(foreign)).toBe(foreign.cause);
  });
});

describe('rethrow', () => {
  test('throws the same object, with its stack first and this site after it', () => {
    const original = new HttpError('404');
    const { stack } = original;
    const thrown = thrownBy(function host() {
      rethrowInner(wrap(original, 'w'));
    });
    expect(thrown).toBe(original);
    const [first, site] = original.stack!.split('\n    --- rethrown ---\n');
    expect(first).toBe(stack);
    expect(site.split('\n')[0]).toContain('host');
  });

  test('keeps the stack of a cached error bounded', () => {
    const cached = new Error('cached');
    for (let i = 0; i < 100; i++) {
      thrownBy({ [`site${i}`]: () => rethrow(cached) }[`site${i}`]);
    }
    expect(cached.stack!.match(/site\d+/g)).toEqual([
      'site95',
      'site96',
      'site97',
      'site98',
      'site99',
    ]);
  });

  test.each([[Object.freeze(new Error('frozen'))], ['text'], [undefined]])(
    'passes %s on unchanged',
    (value) => {
      const stack = value?.stack;
      expect(thrownBy(() => rethrow(value))).toBe(value);
      expect(value?.stack).toBe(stack);
    },
  );
});

test('findCause looks through causes and members', () => {
  const http = new HttpError('404');
  const error = wrap(new AggregateError([new Error('a'), wrap(http, 'b')]), 'w');
  expect(findCause(error, HttpError)).toBe(http);
  expect(findCause(error, ({ message }) => message === 'a')?.message).toBe('a');
  expect(findCause(error, RangeError)).toBeUndefined();
});

test('formatError shows every error with its stack', () => {
  const inner = new TypeError('inner');
  const text = formatError(
    wrap(new AggregateError([wrap(inner, 'a'), { status: 500 }], 'both'), 'top'),
  );
  expect(text.split('\n').filter((line) => !/^\s+at /.test(line))).toEqual([
    'Error: top',
    'Caused by: AggregateError: both',
    '  [1/2] Error: a',
    '  Caused by: TypeError: inner',
    '  [2/2] {"status":500}',
  ]);
  expect(text).toContain(inner.stack!.split('\n')[1]);
});

test('a cycle ends', () => {
  const a = new Error('a');
  const b = (a.cause = wrap(a, 'b'));
  expect(unwrap(a)).toBe(b);
  expect(findCause(a, RangeError)).toBeUndefined();
  expect(formatError(a)).toMatch(/Caused by: Error: a \(shown above\)$/);
});
