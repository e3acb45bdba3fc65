import { inspect } from 'node:util';
import { formatError, serializeError, wrap } from '@keelkit/errors';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { roundTrip, thrownBy } from './support/helpers.js';

const messageOf = (message: string, ...secrets: string[]) =>
  serializeError(new Error(message), { secrets }).message;

test('a secret is masked wherever the error holds it', () => {
  const secret = 'hunter2';
  const cause = Object.assign(new TypeError(`Bad ${secret}`), {
    code: `E_${secret}`,
    url: new URL(`https://ada:${secret}@example.com/`),
    body: Buffer.from(`é=${secret}`),
    data: new Map([[secret, new Set([Symbol(secret), new RegExp(secret)])]]),
    json: { toJSON: () => secret },
    pins: [4711, 4711n, 47],
    byKey: { [secret]: 1, '4711': 2 },
  });
  const options = { secrets: [secret, '4711'] };
  const error = wrap(new AggregateError([cause, secret, { cause }]), `With ${secret}`);
  for (const text of [
    JSON.stringify(serializeError(error, options)),
    formatError(error, options),
  ]) {
    expect(text).not.toMatch(/hunter|4711/);
  }
  expect({ ...roundTrip(cause, options) }).toEqual({
    code: 'E_***',
    url: 'https://ada:***@example.com/',
    body: Buffer.from('é=***'),
    data: new Map([['***', new Set(['Symbol(***)', '/***/'])]]),
    json: '***',
    pins: ['***', '***', 47],
    byKey: { '***': 2, '*** (1)': 1 },
  });
  expect(cause.message).toBe('Bad hunter2');
});

test('secrets that overlap or contain each other leave no part', () => {
  expect(messageOf('<abcdef>', 'abcd', 'cdef')).toBe('<***>');
  expect(messageOf('<abcdef>', 'cd', 'abcdef')).toBe('<***>');
  expect(messageOf('<ababab>', 'abab')).toBe('<***>');
});

test('exactly the characters of secrets are hidden', () => {
  const text = (minLength: number, maxLength: number) =>
    fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength, maxLength });
  fc.assert(
    fc.property(text(0, 30), fc.array(text(1, 4), { maxLength: 3 }), (message, secrets) => {
      const isCovered = (index: number) =>
        secrets.some((secret) =>
          [...secret].some((_, back) => back <= index && message.startsWith(secret, index - back)),
        );
      const marked = [...message].map((letter, index) => (isCovered(index) ? '*' : letter));
      expect(messageOf(message, ...secrets)).toBe(marked.join('').replace(/\*+/g, '***'));
    }),
  );
});

test('escaped forms are masked', () => {
  const secret = `p@ss wö"r'd$&/:=+\\!`;
  const url = (part: string, value: string) =>
    Object.assign(new URL('x://u@h'), { [part]: value }).href;
  const texts = [
    JSON.stringify(secret),
    inspect(secret),
    encodeURIComponent(secret),
    String(new URLSearchParams({ a: secret })),
    ...['password', 'pathname', 'search'].map((part) => url(part, secret)),
  ];
  for (const text of texts) expect(messageOf(text, secret), text).not.toMatch(/ss|d/);
  const bytes = roundTrip(Buffer.from(`<${secret}>`), { secrets: [secret] });
  expect(String(bytes)).toBe('<***>');
});

test('each line of a secret is masked, however it is indented or ended', () => {
  const secrets = ['first-line\nsecond-line\n'];
  const error = new AggregateError([new Error('> first-line\r\n> second-line'), secrets[0]]);
  expect(formatError(error, { secrets })).not.toMatch(/-line/);
});

test('no cut leaves a part of a secret', () => {
  const secrets = ['QZQZQZQZQZQZQZQZQZQZ'];
  for (let padding = 0; padding < 120; padding++) {
    const error = new Error('x'.repeat(padding) + `${secrets[0]} `.repeat(40));
    const payload = serializeError(error, { secrets, maxSize: 100, redact: ['stack'] });
    expect(JSON.stringify(payload)).not.toMatch(/Q|Z/);
    error.stack = '';
    expect(formatError(Object.assign(error, { cause: error }), { secrets })).not.toMatch(/Q|Z/);
  }
});

test('a secret that someone else has cut short is masked', () => {
  const secret = 'sk-live-0123456789-abcdefghijklmnopqrstuvwxyz';
  const errors = [
    thrownBy(() => JSON.parse(secret)),
    thrownBy(() => Buffer.alloc(secret as never)),
    new Error(`…${secret.slice(-8)}`),
  ];
  for (const error of errors) {
    expect(error.message).toMatch(/sk-live|wxyz/);
    expect(formatError(error, { secrets: [secret] })).not.toMatch(/sk-live|wxyz/);
  }
});

test('unset secrets are skipped, and a single one or a set is accepted', () => {
  expect(formatError('a b', { secrets: [undefined, ''] })).toBe('a b');
  expect(formatError('a bc', { secrets: 'bc' as never })).toBe('a ***');
  expect(formatError('a bc', { secrets: new Set(['bc']) as never })).toBe('a ***');
});

test("a secret does not damage the format's own keys", () => {
  const error = roundTrip(new Error('x', { cause: 1 }), { secrets: ['cause', 'message'] });
  expect([error.message, error.cause]).toEqual(['x', 1]);
});

test.each([[['name']], [[/name/i]], [(key: string) => key === 'name']])(
  "redacting `name` with %s keeps an error's own name",
  (redact) => {
    const cause = new DOMException('x', 'TimeoutError');
    const sent = Object.assign(new Error('x', { cause }), { name: 'Mine', user: { name: 'Ada' } });
    const error = roundTrip(sent, { redact });
    expect([error.name, error.cause.name, error.user]).toEqual(['Mine', 'TimeoutError', {}]);
  },
);
