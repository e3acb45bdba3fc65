import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../../test/support/files.js';

const program = (name) => `
  import { openSettings } from '@keelkit/settings/core';
  import { ${name} as format } from '@keelkit/settings/${name}';
  const open = () => openSettings({ app: 'demo', portable: '.', formats: [format] });
  open().then((settings) => settings.update('a', () => 'saved'))
    .then(open).then((settings) => console.log(settings.get('a')));`;

// The package `yaml` is CommonJS that requires Node's modules, which esbuild leaves to `require`.
const REQUIRE =
  "const require = process.getBuiltinModule('module').createRequire(import.meta.url);";

test.each([
  ['json', 'esm'],
  ['json', 'cjs'],
  ['toml', 'esm'],
  ['yaml', 'cjs'],
  ['yaml', 'esm'],
])(
  '%s works in a one-file bundle of the format %s, which has no XML parser',
  async (name, format) => {
    const folder = tempFolder();
    const outfile = join(folder, format === 'esm' ? 'app.mjs' : 'app.cjs');
    const stdin = { contents: program(name), resolveDir: import.meta.dirname };
    const banner = { js: name === 'yaml' && format === 'esm' ? REQUIRE : '' };
    await build({
      stdin,
      outfile,
      banner,
      format,
      bundle: true,
      platform: 'node',
      logLevel: 'silent',
    });
    expect(readFileSync(outfile, 'utf8')).not.toContain('XmlDocument');
    expect(execFileSync(process.execPath, [outfile], { cwd: folder, encoding: 'utf8' })).toBe(
      'saved\n',
    );
  },
);
