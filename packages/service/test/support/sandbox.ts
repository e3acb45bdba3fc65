import * as fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../../../../test/support/files.js';
import { homeIn, startNode } from '../../../../test/support/node.js';

export const packageFolder = fileURLToPath(new URL('../..', import.meta.url));
export const isRoot = process.getuid?.() === 0;

/** Only a guard against hangs. */
export const eventually = <T>(look: () => T) =>
  expect.poll(look, { timeout: 60_000, interval: 20 });

/** Every hook notes its call. A test adds members, which replace these. */
export const NOTING_HOOKS = `
  start({ args }) { note('start', ...args); },
  stop() { note('stop'); },
  pause() { note('pause'); },
  continue() { note('continue'); },
  customCommand(code) { note('command', code); },`;

export const AWKWARD = [
  'a b',
  '',
  `"q" 'r'`,
  '%i %% 100%',
  '$HOME ${X} $$',
  'x\nUser=root\r\n',
  'ü 😀',
  '\\',
  ';',
  '<&>',
  '--',
  '--name=x',
  '/@I',
];

/** The living processes that have inherited the sandbox's mark. */
function processesOf(folder: string) {
  return fs.readdirSync('/proc').flatMap((name) => {
    try {
      const isMarked = fs
        .readFileSync(`/proc/${name}/environ`, 'utf8')
        .includes(`SANDBOX=${folder}\0`);
      return isMarked && Number(name) > 1 && Number(name) !== process.pid ? Number(name) : [];
    } catch {
      return [];
    }
  });
}

export const parentOf = (pid: number) =>
  Number(/PPid:\s+(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))![1]);

/**
 * A project that has the package installed, with its own home and its own system folders. The test
 * fails if a process is left at its end.
 */
export function sandbox(stateName = 'state') {
  const folder = tempFolder();
  const state = join(folder, stateName);
  const env = {
    ...homeIn(folder),
    XDG_STATE_HOME: state,
    KEELKIT_SERVICE_ROOT: join(folder, 'root'),
    SANDBOX: folder,
  };
  for (const [name, value] of Object.entries({ ...env, SUDO_USER: undefined, NO_COLOR: '1' }))
    vi.stubEnv(name, value);
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    try {
      await expect.poll(() => processesOf(folder), { timeout: 5000 }).toEqual([]);
    } finally {
      for (const pid of processesOf(folder)) process.kill(pid, 'SIGKILL');
    }
  });

  function write(name: string, content: string | Uint8Array, mode?: number) {
    const file = join(folder, name);
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.writeFileSync(file, content, { mode });
    return file;
  }
  fs.mkdirSync(join(folder, 'node_modules/@keelkit'), { recursive: true });
  for (const name of ['service', 'commands']) {
    fs.symlinkSync(join(packageFolder, '..', name), join(folder, 'node_modules/@keelkit', name));
  }

  const notes = write('notes', '');
  /** A module that has `note`, `fs`, `sleep` and all of the package at hand. */
  const module = (name: string, code: string) =>
    write(
      name,
      `import * as fs from 'node:fs';
      import { setTimeout as sleep } from 'node:timers/promises';
      import { installService, runInstaller, runService, serviceCommands } from '@keelkit/service';
      const note = (...values) => fs.appendFileSync(${JSON.stringify(notes)}, JSON.stringify(values) + '\\n');
      ${code}`,
    );

  function commandLine(file: string) {
    const launch = (...args: string[]) => startNode([file, ...args], { cwd: folder });
    const run = (...args: string[]) => launch(...args).ended;
    async function ok(...args: string[]) {
      const result = await run(...args);
      expect(result, args.join(' ')).toMatchObject({ exitCode: 0 });
      return result.stdout;
    }
    const status = async (...args: string[]) => JSON.parse(await ok('status', '--json', ...args));
    return { file, launch, run, ok, status };
  }

  const noted = () =>
    fs
      .readFileSync(notes, 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  return {
    folder,
    state,
    write,
    module,
    commandLine,
    noted,
    /** Each note as one text. */
    notes: () => noted().map((values) => values.join(' ')),
    program: (members = '', name = 'greeter.mjs') =>
      commandLine(module(name, `await runService({ ${NOTING_HOOKS} ${members} });`)),
    processes: () => processesOf(folder),
    runFolder: (id = 'greeter') => join(state, 'keelkit/services', id, 'run'),
    installLog: () => fs.readFileSync(join(state, 'keelkit/install.log'), 'utf8'),
    /** All in a folder but the install log and the folders that every service shares. */
    leftovers: (root = state) =>
      (fs.existsSync(root) ? fs.readdirSync(root, { recursive: true, withFileTypes: true }) : [])
        .map(
          (entry) =>
            [relative(root, join(entry.parentPath, entry.name)), entry.isDirectory()] as const,
        )
        .filter(([path, isFolder]) =>
          isFolder ? /services\/./.test(path) : !path.endsWith('install.log'),
        )
        .map(([path]) => path),
  };
}

export type Sandbox = ReturnType<typeof sandbox>;
