import { expect, test } from 'vitest';
import { findRootProblems } from '../scripts/root-package/manifest.js';
import { rewriteImports } from '../scripts/root-package/rewrite-imports.js';

const a = {
  name: '@keelkit/a',
  exports: { './sub': { default: './dist/sub.js' }, './package.json': './package.json' },
  dependencies: { '@keelkit/b': 'workspace:^', left: '^1.0.0' },
};
const root = {
  exports: { './a/sub': { default: './dist/a/dist/sub.js' }, './package.json': './package.json' },
  dependencies: { left: '^1.0.0' },
};

test('a root that mirrors the packages has no problem', () => {
  expect(findRootProblems(root, [a])).toEqual([]);
});

test.each([
  [{ dependencies: {} }, `"left" in the root's dependencies must be "^1.0.0"`],
  [{ dependencies: { left: '^2.0.0' } }, `"left" in the root's dependencies must be "^1.0.0"`],
  [{ bin: { extra: 'extra.js' } }, `"extra" in the root's bin must be removed`],
  [
    { exports: { './package.json': './package.json' } },
    `"./a/sub" in the root's exports must be {"default":"./dist/a/dist/sub.js"}`,
  ],
])('a root with %j is told what to change', (change, problem) => {
  expect(findRootProblems({ ...root, ...change }, [a])).toEqual([problem]);
});

test('packages that want different ranges are reported', () => {
  const b = { name: '@keelkit/b', dependencies: { left: '^2.0.0' } };
  expect(findRootProblems(root, [b, a])).toEqual([
    'the packages disagree on "left" in dependencies',
  ]);
});

test('every kind of import is rewritten, and no other text', () => {
  const code = (name: string) => `
    import { a } from '${name}';
    export * from "${name}";
    type T = import('${name}').T;
    await import('${name}'), require('${name}'), import('other');
    Symbol.for('old'), \`import { a } from 'old'\`;`;
  const replace = (specifier: string) => (specifier === 'old' ? './newer.js' : undefined);
  expect(rewriteImports('a.ts', code('old'), replace)).toBe(code('./newer.js'));
});

test("one package's dependency is not also a peer of the root", () => {
  const b = {
    name: '@keelkit/b',
    peerDependencies: { left: '>=0.5.0' },
    peerDependenciesMeta: { left: { optional: true } },
  };
  expect(findRootProblems(root, [a, b])).toEqual([]);
});
