import { findCause, formatError, unwrap } from '@keelkit/errors';
import VError from 'verror';
import { describe, expect, test } from 'vitest';
import { fail, roundTrip } from './support/helpers.js';

const titlesOf = (error: unknown) =>
  formatError(error)
    .split('\n')
    .filter((line) => !/^ +(at|\.\.\.) /.test(line));

const KEYS = 'originalError original parent innerError innerException inner nested'.split(' ');

const wrappers: [string, (cause: Error) => Error][] = [
  ['VError', (cause) => new VError(cause, 'outer')],
  ['WError', (cause) => new VError.WError(cause, 'outer')],
  ...KEYS.flatMap((key) =>
    [true, false].map((enumerable): [string, (cause: Error) => Error] => [
      `${enumerable ? 'an enumerable' : 'a hidden'} ${key}`,
      (value) => Object.defineProperty(new Error('outer'), key, { value, enumerable }),
    ]),
  ),
];

describe.each(wrappers)('%s', (_, wrapIn) => {
  test('is followed, before and after a transfer', () => {
    const sent = wrapIn(wrapIn(new RangeError('root')));
    for (const error of [sent, roundTrip(sent), roundTrip(sent, {}, { classes: [VError] })]) {
      const root = findCause(error, RangeError);
      expect(root?.message).toBe('root');
      expect(unwrap(error, () => false)).toBe(root);
      expect(unwrap(error)).toBe(error);
      expect(titlesOf(error).slice(2)).toEqual(['Caused by: RangeError: root']);
      expect(Object.keys(error).sort()).toEqual(Object.keys(sent).sort());
    }
  });
});

test('a VError without its class arrives with a standard cause', () => {
  expect(roundTrip(new VError(new RangeError('root'), 'outer')).cause).toBeInstanceOf(RangeError);
  expect(titlesOf(new VError('alone'))).toEqual(['VError: alone']);
});

test("a MultiError's members are members", () => {
  const sent = new VError.MultiError([new RangeError('a'), new TypeError('b')]);
  for (const error of [sent, roundTrip(sent)]) {
    expect(findCause(error, TypeError)?.message).toBe('b');
    expect(unwrap(error, () => false)).toBe(error);
  }
  expect(titlesOf(sent).slice(1)).toEqual(['  [1/2] RangeError: a', '  [2/2] TypeError: b']);
});

test('a standard cause comes first, however deep it is', () => {
  const deep = new RangeError('standard');
  const error = Object.assign(new Error('x', { cause: new Error('y', { cause: deep }) }), {
    inner: new RangeError('legacy'),
  });
  expect(findCause(error, RangeError)).toBe(deep);
  expect(unwrap(error, RangeError)).toBe(deep);
  expect(formatError(error)).not.toContain('RangeError: legacy');
});

test('data under those names is not a cause, and a function that is data is not called', () => {
  let calls = 0;
  const error = Object.assign(new Error('x', { cause: () => calls++ }), { parent: { id: 1 } });
  expect(unwrap(error, () => false)).toBe(error);
  expect(findCause(error, RangeError)).toBeUndefined();
  expect(formatError(error)).not.toContain('"id"');
  expect([roundTrip(error).parent, calls]).toEqual([{ id: 1 }, 0]);
});

test('a cycle, and a method that throws, end the chain', () => {
  class Broken extends Error {}
  Object.assign(Broken.prototype, { cause: fail, errors: fail });
  const error = new Broken('x');
  Object.assign(error, { inner: error });
  expect(unwrap(error, () => false)).toBe(error);
  expect(findCause(error, RangeError)).toBeUndefined();
  expect(titlesOf(error).at(-1)).toMatch(/shown above/);
});
