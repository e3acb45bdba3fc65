// The two layers that are not files: the environment and the option `overrides`.
import { parseArgs } from 'node:util';
import { setting } from '@keelkit/settings';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { failureOf, home, open, read, textsOf } from './support/home.js';

function setVariables(variables: Record<string, string>) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
}

test("a command's flags override the files, are typed, and are never saved", async () => {
  const { values } = parseArgs({
    args: ['--max-size', '5', '--tags', 'a,b', '--tags', 'c', '--verbose'],
    options: {
      'max-size': { type: 'string' },
      tags: { type: 'string', multiple: true },
      verbose: { type: 'boolean' },
    },
  });
  const schema = { maxSize: setting.integer(), tags: setting.list() };
  const settings = await open({ schema, overrides: values });
  await settings.update('maxSize', (size) => (size ?? 0) + 1);
  expect(settings.toObject()).toEqual({ maxSize: 5, tags: ['a,b', 'c'] });
  expect(settings.keys()).toEqual(['maxSize', 'tags']);
  expect(settings.explain('maxSize')).toEqual({ value: 5, layer: 'overrides', file: undefined });
  expect(read(home.roaming).match(/<add .*/g)).toEqual(['<add key="maxSize" value="1" />']);
});

test('overrides skip undefined and null, but not false, 0 or an empty text', async () => {
  const schema = {
    skipped: setting.integer({ default: 1 }),
    nothing: setting.integer({ default: 1 }),
    on: setting.boolean({ default: true }),
    env: { '*': { port: setting.integer({ default: 1 }), host: setting.string({ default: 'h' }) } },
    point: z.object({ x: z.number() }),
    url: setting.string(),
  };
  const rest = { on: false, env: { prod: { port: 0, host: '' } }, point: { x: 1 } };
  const overrides = { skipped: undefined, nothing: null, url: new URL('https://a.test'), ...rest };
  const expected = { skipped: 1, nothing: 1, url: 'https://a.test/', ...rest };
  expect((await open({ schema, overrides })).toObject()).toEqual(expected);
});

test.each([
  [setting.integer(), '12abc'],
  [setting.integer(), NaN],
  [setting.string(), ['a', 'b']],
  [setting.date(), new Date(NaN)],
  [z.date(), new Date(NaN)],
])('a wrong override fails the get of its key alone (%#)', async (kind, value) => {
  const settings = await open({ schema: { a: kind }, overrides: { a: value } });
  const error = await failureOf(() => settings.get('a'));
  expect(error.message).toMatch(/^Cannot read "a" in the overrides: /);
});

test('each __ in a variable leads into a section of the schema', async () => {
  setVariables({
    DEMO_MY_ENV__PROD__MAX_SIZE: '1',
    DEMO_MY_ENV__PROD__UNRELATED: 'x',
    DEMO_DB__POOL__SIZE: '2',
    DEMO_DB__OTHER__SIZE: '3',
  });
  const schema = {
    myEnv: { '*': { maxSize: setting.integer() } },
    db: { host: setting.string(), pool: { size: setting.integer() } },
  };
  const settings = await open({ env: true, schema });
  expect(settings.toObject()).toEqual({
    myEnv: { prod: { maxSize: 1 } },
    db: { pool: { size: 2 } },
  });
  expect(settings.section('db').section('pool').explain('size')?.variable).toBe(
    'DEMO_DB__POOL__SIZE',
  );
});

test('below the first section, __ can still be part of a key', async () => {
  setVariables({ DEMO_LOG__LEVEL__HTTP: 'debug', DEMO___A: '1', DEMO_B__: '2' });
  const untyped = await open({ env: true });
  expect(textsOf(untyped)).toEqual({ __a: '1', b__: '2' });
  expect(untyped.section('log').get('level.http')).toBe('debug');
  expect(untyped.section('log').section('level').get('http')).toBe('debug');
  for (const name of ['log', '*']) {
    const typed = await open({ env: true, schema: { [name]: { 'level.http': setting.string() } } });
    expect(typed.section('log').toObject()).toEqual({ 'level.http': 'debug' });
  }
});
