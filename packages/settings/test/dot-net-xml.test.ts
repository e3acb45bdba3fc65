import { expect, test } from 'vitest';
import { add, config, failureOf, home, open, read, write } from './support/home.js';

const PREFIXED = '<add key="p" value="1" xdt:Transform="Insert"/>';
const MISPLACED = '\n<?xml version="1.0" encoding="utf-16"?>';

test.each([
  ['&nbsp;', /&nbsp; is not declared/],
  ['&#x1b;', /a character that XML cannot hold/],
  ['\0', /U\+0000/],
])('%j is damage, even beside faults that are forgiven', async (text, reason) => {
  const body = `${PREFIXED}\n${add({ a: text })}`;
  for (const [start, line] of [['', 2] as const, [MISPLACED, 3] as const]) {
    write(home.roaming, start + config(body));
    const error = await failureOf(open);
    expect(error).toMatchObject({ code: 'SETTINGS_MALFORMED', line });
    expect(error.message).toMatch(reason);
    expect(error.message).toContain(`line ${line}, column 21`);
    expect(error.message).not.toContain('lenient');
  }
});

test.each([
  '',
  MISPLACED,
  '\uFEFF<?xml version="1.0" encoding="utf-16"?>',
  '<!DOCTYPE configuration PUBLIC "urn:a" "b" [<!ENTITY e "x">]>',
])('after %j, a prefix and references that only look wrong are read and kept', async (start) => {
  const body = `${PREFIXED}<!-- &nbsp; :: -->${add({ a: '&#233;:&amp;nbsp;' })}`;
  write(home.roaming, start + config(body));
  await (await open()).update('b', () => '2');
  expect((await open()).get('a')).toBe('é:&nbsp;');
  expect(read(home.roaming)).toContain(body);
});

const nested = (depth: number) =>
  '<sections><section name="s">'.repeat(depth) +
  add({ a: '1' }) +
  '</section></sections>'.repeat(depth);

test('sections nest 32 deep, and a deeper file is refused but not recovered', async () => {
  write(home.roaming, config(nested(32)));
  let section = (await open()).section('s');
  for (let depth = 1; depth < 32; depth++) section = section.section('s');
  expect(section.get('a')).toBe('1');

  write(home.roaming, config(nested(33)));
  await expect(open({ recover: true })).rejects.toThrow('it nests more than 32 sections');
  expect(read(home.roaming)).toBe(config(nested(33)));
});
