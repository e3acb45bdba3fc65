import { setting } from '@keelkit/settings';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { JSON_FORMAT } from './support/formats.js';
import { open, write } from './support/home.js';

test('toObject merges the layers, as the schema spells and limits them', async () => {
  write('config/demo/config.json', '{"PORT":1,"stray":1,"other":{"a":1},"Env":{"x":{"on":true}}}');
  const schema = {
    port: setting.integer(),
    unset: setting.string(),
    window: { width: setting.integer({ default: 8 }) },
    env: { '*': { on: setting.boolean(), tags: setting.list({ default: [] }) } },
  };
  const settings = await JSON_FORMAT.open({ schema });
  settings.section('env').section('y').set('on', false);
  expect(settings.toObject()).toStrictEqual({
    port: 1,
    window: { width: 8 },
    env: { x: { on: true, tags: [] }, y: { on: false, tags: [] } },
  });
});

test("the result is frozen throughout, and the app's own default is not", async () => {
  const fallback = { list: [{ x: 1 }] };
  const schema = { s: { a: z.custom<typeof fallback>().default(() => fallback) } };
  const values = (await open({ schema })).toObject();
  const parts = [values, values.s, values.s.a, values.s.a.list, values.s.a.list[0]];
  expect(parts.map(Object.isFrozen)).toEqual(parts.map(() => true));
  expect(Object.isFrozen(fallback.list)).toBe(false);
});

test('toObject throws for a missing value, and for a name that is a key and a section', async () => {
  const typed = await open({ schema: { s: { a: setting.string({ required: true }) } } });
  expect(() => typed.toObject()).toThrow('"a" of section "s": it is required');
  const untyped = await open();
  untyped.set('a', 'x');
  untyped.addSection('a');
  expect(() => untyped.toObject()).toThrow('both a key and a section');
});
