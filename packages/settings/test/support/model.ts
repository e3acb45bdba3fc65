// Runs random operations on real settings and on a tree of maps, and compares the two.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type { Section } from '@keelkit/settings';
import fc from 'fast-check';
import { expect } from 'vitest';
import type { FormatCase } from './formats.js';
import { home } from './home.js';

interface Table {
  keys: Map<string, string>;
  sections: Map<string, Table>;
}

const newTable = (): Table => ({ keys: new Map(), sections: new Map() });

const anyName = fc.constantFrom('a', 'A', 'b.c', '__proto__');
const anyOperation = fc.record({
  type: fc.constantFrom(
    ...(['set', 'set', 'set', 'unset', 'add', 'remove', 'copy'] as const),
    ...(['save', 'save', 'reload', 'reopen'] as const),
  ),
  path: fc.array(anyName, { maxLength: 2, size: 'max' }),
  name: anyName,
  target: anyName,
  text: fc.constantFrom('', 'x', '1.10', 'two\nlines\n', '{}'),
});

function find(root: Table, path: string[]) {
  return path.reduce<Table | undefined>((table, name) => table?.sections.get(name), root);
}

function create(root: Table, path: string[]) {
  return path.reduce((table, name) => {
    if (!table.sections.has(name)) table.sections.set(name, newTable());
    return table.sections.get(name)!;
  }, root);
}

function passesThroughKey(root: Table, path: string[]) {
  return path.some((name, depth) => find(root, path.slice(0, depth))?.keys.has(name));
}

function tableOf(section: Section): Table {
  return {
    keys: new Map(section.list().map(({ key, text }) => [key.toLowerCase(), text])),
    sections: new Map(
      section.sections().map((name) => [name.toLowerCase(), tableOf(section.section(name))]),
    ),
  };
}

/** With `sharesNames`, one name cannot be both a key and a section. */
export async function expectToMatchModel(
  open: FormatCase['open'],
  { sharesNames }: { sharesNames: boolean },
) {
  const anyOperations = fc.array(anyOperation, { maxLength: 30, size: 'max' });
  const property = fc.asyncProperty(anyOperations, async (operations) => {
    const portable = mkdtempSync(join(home.folder, 'run-'));
    let settings = await open({ portable });
    let [model, saved] = [newTable(), newTable()];
    for (const operation of operations) {
      const { type, text } = operation;
      const section = operation.path.reduce<Section>((each, name) => each.section(name), settings);
      const path = operation.path.map((each) => each.toLowerCase());
      const [name, target] = [operation.name.toLowerCase(), operation.target.toLowerCase()];
      const table = find(model, path);
      if (type === 'set') {
        const set = () => section.set(operation.name, text);
        if (sharesNames && (passesThroughKey(model, path) || table?.sections.has(name))) {
          expect(set).toThrow(expect.objectContaining({ code: 'SETTINGS_INVALID_VALUE' }));
        } else {
          set();
          create(model, path).keys.set(name, text);
        }
      } else if (type === 'add') {
        const add = () => section.addSection(operation.name);
        if (sharesNames && passesThroughKey(model, [...path, name])) {
          expect(add).toThrow('cannot be a section');
        } else {
          add();
          create(model, [...path, name]);
        }
      } else if (type === 'copy') {
        const copy = () => section.copySection(operation.name, operation.target);
        const source = table?.sections.get(name);
        if (!source || table!.sections.has(target) || (sharesNames && table!.keys.has(target))) {
          expect(copy).toThrow(/^Cannot (copy|add) the section/);
        } else {
          copy();
          table!.sections.set(target, structuredClone(source));
        }
      } else if (type === 'unset') {
        section.unset(operation.name);
        table?.keys.delete(name);
      } else if (type === 'remove') {
        section.removeSection(operation.name);
        table?.sections.delete(name);
      } else if (type === 'save') {
        await settings.save();
        saved = structuredClone(model);
      } else if (type === 'reload') {
        settings.reload();
      } else {
        settings = await open({ portable });
        model = structuredClone(saved);
      }
      expect(tableOf(settings)).toEqual(model);
    }
    await settings.save();
    expect(tableOf(await open({ portable }))).toEqual(model);
  });
  await fc.assert(property, { numRuns: Number(process.env.FC_RUNS ?? 15) });
}
