import { setting, toJsonSchema, type Schema } from '@keelkit/settings';
import { Ajv } from 'ajv';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { JSON_FORMAT } from './support/formats.js';
import { read } from './support/home.js';

const compile = (...args: Parameters<typeof toJsonSchema>) =>
  new Ajv().compile(toJsonSchema(...args));

const schema = {
  port: setting.integer({ default: 80, min: 1, max: 99, description: 'Where to listen' }),
  theme: setting.enum(['light', 'dark'], { required: true }),
  days: setting.list(setting.date()),
  editor: setting.string({ project: false }),
  token: setting.secret({ default: 'hunter2' }),
  point: z.object({ x: z.number() }),
  since: z.date(),
  other: v.string(),
  env: { '*': { db: { on: setting.boolean() } } },
};

test('a file that the package saved is valid, and editors get defaults and descriptions', async () => {
  const settings = await JSON_FORMAT.open({ schema, version: '1.0.0' });
  settings.set('days', [new Date()]);
  settings.set('point', { x: 1 });
  settings.set('since', new Date());
  settings.set('other', 'x');
  settings.section('env').section('prod').section('db').set('on', true);
  await settings.save();
  const saved = JSON.parse(read(settings.paths.roaming));
  expect(compile(schema)({ $schema: './schema.json', ...saved })).toBe(true);
  expect(toJsonSchema(schema)).toMatchObject({
    properties: { port: { default: 80, description: 'Where to listen' } },
  });
  expect(JSON.stringify(toJsonSchema(schema))).not.toContain('hunter2');
});

test('wrong values, misspelt keys and secrets are invalid', () => {
  const wrong = [
    ...[{ port: 0 }, { port: 100 }, { port: 1.5 }, { theme: 'blue' }, { days: ['soon'] }],
    ...[{ prot: 1 }, { token: 'x' }, { point: { x: '1' } }, { env: { a: { db: { on: 1 } } } }],
  ];
  const isValid = compile(schema);
  expect(wrong.filter((each) => isValid(each))).toEqual([]);
  expect(isValid({ editor: 'vi' })).toBe(true);
  expect(compile(schema, { project: true })({ editor: 'vi' })).toBe(false);
});

const tree: z.ZodType = z.object({ name: z.string(), children: z.array(z.lazy(() => tree)) });
const named = tree.meta({ id: 'Tree' });

test.each<[string, Schema, (value: unknown) => unknown]>([
  ['a key', { a: tree }, (a) => ({ a })],
  ['a key with an odd name', { 'a/b ~%é': tree }, (a) => ({ 'a/b ~%é': a })],
  ['any section', { '*': { a: setting.json(tree) } }, (a) => ({ s: { a } })],
  ['a list', { a: setting.list(setting.list(tree)) }, (a) => ({ a: [[a]] })],
  ['a member', { a: z.object({ b: tree }) }, (b) => ({ a: { b } })],
  ['a member in a list', { a: setting.list(z.object({ b: tree })) }, (b) => ({ a: [{ b }] })],
  ['two keys, with an id', { a: named, b: z.array(named) }, (a) => ({ a, b: [a] })],
])("a zod schema's references work in %s", (_, schema, wrap) => {
  const isValid = compile(schema);
  const withChild = (name: unknown) => wrap({ name: '', children: [{ name, children: [] }] });
  expect([isValid(withChild('x')), isValid(withChild(1))]).toEqual([true, false]);
});
