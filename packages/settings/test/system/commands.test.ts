// The settings commands in real programs, with an editor, a terminal and each way to build them.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeEach, describe, expect, test } from 'vitest';
import { tempFolder } from '../../../../test/support/files.js';
import { homeIn, startNode } from '../../../../test/support/node.js';
import { terminal } from '../../../../test/support/terminal.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const TOOL = here('../support/config-tool.js');
const hasScript = spawnSync('script', ['--version']).status === 0;

let home: string;
let env: NodeJS.ProcessEnv;
beforeEach((context) => {
  context.skip(process.platform === 'win32', 'the editors are shell scripts');
  home = join(tempFolder(), `it's "$(touch ran)" & %x%`);
  fs.mkdirSync(join(home, '.git'), { recursive: true });
  env = { ...process.env, ...homeIn(home), VISUAL: '', EDITOR: 'true', CI: '' };
});

function write(name: string, text: string) {
  fs.mkdirSync(dirname(join(home, name)), { recursive: true });
  fs.writeFileSync(join(home, name), text, { mode: 0o755 });
  return join(home, name);
}
const read = (file: string) => fs.readFileSync(file, 'utf8');
const node = (args: string[], more = {}) =>
  startNode(args, { cwd: home, env: { ...env, ...more } }).ended;
const config = (line: string, more = {}) => node([TOOL, 'config', ...line.split(' ')], more);

/** An editor, with an argument of its own, that replaces the file's text. */
function saving(text: string) {
  write('editor', '#!/bin/sh\n[ $# = 2 ] && [ "$1" = --wait ] && printf %s "$TEXT" > "$2"');
  return { VISUAL: './editor --wait', EDITOR: 'false', TEXT: text };
}

describe.each([
  [
    'xml',
    (port: string) =>
      `<configuration>\n<userSettings><add key="port" value="${port}"/></userSettings></configuration>`,
  ],
  ['json', (port: string) => `{\n"port": "${port}" }`],
  ['yaml', (port: string) => `# mine\nport: "${port}"`],
  ['toml', (port: string) => `# mine\nport = "${port}"`],
])('in %s', (FORMAT, withPort) => {
  test('edit creates the file, reports each kind of mistake, and opens it again', async () => {
    env.FORMAT = FORMAT;
    const created = await config('edit --json', { APP_VERSION: '1.2.0' });
    const file = JSON.parse(created.stdout);
    expect([created.stderr, fs.statSync(file).mode & 0o777]).toEqual(['', 0o600]);
    expect(read(file)).toContain('1.2.0');

    const damaged = withPort('"');
    expect(await config('edit', saving(damaged))).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/^Cannot (read|parse) .*line 2[^^\n]*\n$/),
    });
    expect(read(file)).toBe(damaged);
    // The variable hides the wrong value, which has to be found all the same.
    expect(await config('edit', { ...saving(withPort('x')), DEMO_PORT: '1' })).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/\nCannot read "port" .*line 2: expected an integer.*\n$/),
    });
    expect(await config('edit', saving(withPort('7')))).toMatchObject({ exitCode: 0, stderr: '' });
    expect((await config('get port')).stdout).toBe('7\n');
    expect(fs.existsSync(join(home, 'ran'))).toBe(false);
  });
});

test('edit adds its key to package.json, and refuses a project file that is not trusted', async () => {
  const file = write('package.json', '{\n  "name": "x"\n}\n');
  await config('edit --scope project', { PROJECT_FILE: 'package.json#demo' });
  expect(read(file)).toBe('{\n  "name": "x",\n  "demo": {}\n}\n');

  const outside = join(tempFolder(), 'other.json');
  fs.writeFileSync(outside, '{}');
  fs.symlinkSync(outside, join(home, '.demo.json'));
  expect(await config('edit --scope project', saving('changed'))).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/Cannot save .* leads out of the project\n/),
  });
  expect(read(outside)).toBe('{}');
});

test('an unknown key is a warning, and an editor that fails or cannot run is an error', async () => {
  expect(await config('edit', saving('{ "prot": 1 }'))).toMatchObject({
    exitCode: 0,
    stderr: expect.stringMatching(/^Warning: .*"prot".*line 1/),
  });
  expect(await config('edit', { EDITOR: write('my editor', '#!/bin/sh\nexit 3') })).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/^The editor .* ended with exit code 3.\n$/),
  });
  expect(await config('edit', { EDITOR: '' })).toMatchObject({
    exitCode: 2,
    stderr: 'There is no terminal for vi; set VISUAL or EDITOR.\n',
  });
});

test.skipIf(!hasScript)(
  'on a terminal, secrets stay hidden and the editor gets Ctrl+C',
  async () => {
    write(
      'editor',
      `#!/bin/sh
    trap 'echo caught' INT
    [ -t 0 ] && [ -t 1 ] && echo editing
    until read -r port; do :; done
    echo "{ \\"port\\": $port }" > "$1"`,
    );
    const HISTORY = join(home, 'history');
    const command = `"${process.execPath}" "${TOOL}"`;
    const more = { ...env, HISTORY, EDITOR: './editor' };
    async function edit({ shows, answer, type }: ReturnType<typeof terminal>, port: number) {
      await shows('editing');
      await answer('\x03', 'caught');
      type(`${port}\n`);
    }
    const alone = terminal(`${command} config edit`, more, home);
    await edit(alone, 5);
    expect(await alone.closed).toBe(0);

    const repl = terminal(`${command} shell`, more, home);
    await repl.shows('demo> ');
    await repl.answer('config get port\r', '5\ndemo> ');
    await repl.answer('config set token typed-secret\r', '\ndemo> ');
    await repl.answer('config set token\r', 'Value of token');
    expect(await repl.answer('hunter2\r', 'demo> ')).not.toContain('hunter2');
    repl.type('config edit\r');
    await edit(repl, 6);
    expect(await repl.shows('demo> ')).not.toContain('Interrupted');
    await repl.answer('config get port\r', '6\ndemo> ');
    await repl.answer('config get tok\t', 'token');
    await repl.answer('--reveal\r', 'hunter2\ndemo> ');
    repl.type('exit\r');
    expect(await repl.closed).toBe(0);
    expect(read(HISTORY)).toContain('config get port');
    expect(read(HISTORY)).not.toMatch(/typed-secret|hunter2/);
  },
);

test('the group compiles, and works with the generator and the plug-in', async () => {
  home = tempFolder();
  for (const name of ['commands', 'commands-build', 'settings']) {
    fs.mkdirSync(join(home, 'node_modules/@keelkit'), { recursive: true });
    fs.symlinkSync(here(`../../../${name}`), join(home, 'node_modules/@keelkit', name));
  }
  write('package.json', '{ "type": "module" }');
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    lib: ['es2022'],
    types: [],
    skipLibCheck: true,
  };
  write('tsconfig.json', JSON.stringify({ compilerOptions }));
  const program = (imports: string, options: string) => `${imports}
    import { group, runCli } from '@keelkit/commands';
    import { openSettingsSync, setting, settingsCommands } from '@keelkit/settings';
    const schema = { port: setting.integer({ default: 80 }) };
    const settings = openSettingsSync({ app: 'demo', schema });
    const [target, description] = settingsCommands(async () => settings);
    export class Tool {
      config = group(...settingsCommands(settings));
      more = group({ ...target, hello: () => 'hi' }, description);
    }
    await runCli(new Tool(), { strict: true, ${options} });`;
  write('main.ts', program('', ''));
  const built = await node([
    '--input-type=module',
    '--eval',
    `import { commandsPlugin } from '@keelkit/commands-build';
    import { build } from ${JSON.stringify(import.meta.resolve('esbuild'))};
    await build({ entryPoints: ['main.ts'], outfile: 'bundle.js', bundle: true, packages: 'external',
      format: 'esm', platform: 'node', plugins: [commandsPlugin()] });`,
  ]);
  expect(built).toEqual({ exitCode: 0, stdout: '', stderr: '' });
  expect((await node(['bundle.js', 'config', 'get', 'port'])).stdout).toBe('80\n');

  const quiet = { exitCode: 0, stderr: '' };
  expect(await node([here('../../../commands-build/bin.js'), 'generate', 'main.ts'])).toMatchObject(
    quiet,
  );
  write('main.ts', program("import { manifest } from './main.commands.js';", 'manifest'));
  expect(await node([here('../../../../node_modules/typescript/bin/tsc')])).toEqual({
    ...quiet,
    stdout: '',
  });
  expect(await node(['main.js', 'more', 'get', 'port'])).toEqual({ ...quiet, stdout: '80\n' });
  expect((await node(['main.js', 'more', 'hello'])).stdout).toBe('hi\n');
});
