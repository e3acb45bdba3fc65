import ts from 'typescript';

const BLOCK = /^```(ts|typescript|js|javascript)\n([^]*?)^```\n(?:\n```text\n([^]*?)^```$)?/m;

/** A README's first example: `{ language, code, output }`. The language is `ts` or `js`. */
export function firstExample(readme) {
  const match = BLOCK.exec(readme);
  if (!match) throw new Error('The README has no example');
  return { language: `${match[1][0]}s`, code: match[2], output: match[3] };
}

/**
 * The example for a .cts or .cjs file. The compiler turns its imports into calls of `require`; the rest
 * moves into a function, as CommonJS has no top-level `await`.
 */
export function forCommonJs(code) {
  const { statements } = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest);
  const end = statements.findLast(ts.isImportDeclaration)?.end ?? 0;
  return `${code.slice(0, end)}\nvoid (async () => {${code.slice(end)}})();\n`;
}
