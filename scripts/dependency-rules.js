import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { findSpecifiers } from './module-specifiers.js';

/** Users install one package at a time, so each may bring along only these. */
const ALLOWED = {
  '@keelkit/errors': /^$/,
  '@keelkit/commands': /^(?!@keelkit\/)/,
  '@keelkit/commands-build': /^(typescript|unplugin|magic-string|cjs-module-lexer)$/,
  '@keelkit/process': /^(?!@keelkit\/)/,
  '@keelkit/xml': /^(?!@keelkit\/)/,
  '@keelkit/concurrency': /^(@keelkit\/errors|pg)$/,
  '@keelkit/settings':
    /^(@keelkit\/(xml|concurrency)|@exodus\/bytes|leven|jsonc-parser|yaml|@decimalturn\/toml-patch)$/,
  '@keelkit/service': /^(@keelkit\/(?!settings$).*|koffi)$/,
  '@keelkit/hotfolder': /./,
  '@keelkit/xml-cli': /^(@keelkit\/(xml|commands|concurrency|errors)$|(?!@keelkit\/))/,
};

/** Their root entries must bundle for a browser. */
const PORTABLE = ['@keelkit/errors', '@keelkit/concurrency', '@keelkit/xml'];

/** What a built file imports from outside its package: itself, through its chunks, or under any condition. */
function outsideImports(entry, imports, readFile) {
  const files = new Set([posix.normalize(entry)]);
  const found = new Set();
  for (const file of files) {
    for (const { text: fileName } of findSpecifiers(file, readFile(file))) {
      if (imports[fileName]) {
        for (const target of Object.values(imports[fileName])) {
          if (target.startsWith('.')) files.add(posix.normalize(target));
          else found.add(target);
        }
      } else if (fileName.startsWith('.')) files.add(posix.join(posix.dirname(file), fileName));
      else found.add(fileName);
    }
  }
  return [...found];
}

export function findDependencyProblems(manifest, readFile) {
  const {
    name,
    dependencies,
    optionalDependencies,
    peerDependencies,
    exports = {},
    imports = {},
    bin = {},
  } = manifest;
  if (!ALLOWED[name]) return ['it has no rule in scripts/dependency-rules.js'];
  const declared = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
  const problems = declared
    .filter((each) => !ALLOWED[name].test(each))
    .map((each) => `it may not depend on ${each}`);

  const libraries = Object.values(exports).flatMap((entry) => entry.default ?? []);
  for (const entry of [...libraries, ...Object.values(bin)]) {
    const portable = PORTABLE.includes(name) && entry === exports['.'].default;
    for (const specifier of outsideImports(entry, imports, readFile)) {
      const allowed = isBuiltin(specifier)
        ? !portable
        : declared.some((each) => `${specifier}/`.startsWith(`${each}/`));
      if (!allowed) problems.push(`${entry} may not import ${specifier}`);
    }
    // tsup would inline a package that is not declared, so no import of it would be left to see.
    if (/^\/\/ (\.\.\/|node_modules\/)/m.test(readFile(entry))) {
      problems.push(`${entry} has code from outside the package bundled into it`);
    }
  }
  return problems;
}
