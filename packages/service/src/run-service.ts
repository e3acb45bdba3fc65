import type { ServiceSource } from './definition.js';
import { runInstalled } from './host/run-installed.js';
import { discovery } from './install/hand-over.js';
import { loadManagement } from './manage.js';
import type { InstallerOptions, RunOptions } from './options.js';
import { ownProgram, tryEntryFile, type Program } from './options/program.js';
import { checkFields, listOf, path, text } from './options/values.js';

const argvCheck = listOf(text);

async function runProgram(program: Program, argv = process.argv.slice(2)): Promise<void> {
  if (discovery.take) {
    discovery.take(program.definition!);
    // What follows the call is for the end of a run, and must not happen in an installer.
    return new Promise(() => undefined);
  }
  // A manager's start goes round the command-line parser, as each restart would wait for it to load.
  const [verb, flag, folder, , ...args] = argv;
  if (verb === 'run' && flag === '--installed' && folder)
    return runInstalled(program.definition!, folder, args);
  const exitCode = await (await loadManagement()).runCommandLine(program, argv);
  if (exitCode !== 0) process.exitCode = exitCode;
}

/**
 * The whole program: runs the service in the console, or carries out a command such as `install`. It
 * prints failures and sets `process.exitCode`. Half a second after a run has stopped, it ends the process.
 */
export async function runService(
  definition: ServiceSource,
  options: RunOptions = {},
): Promise<void> {
  const { argv } = checkFields({ argv: argvCheck }, options, 'options');
  await runProgram(ownProgram(definition, ['run'], true), argv);
}

/**
 * `runService` for a program apart from its service. It takes the definition from `module`, else from
 * the entry module's exports, else from the first dependency that declares one.
 * @throws `SERVICE_NO_DEFINITION`
 */
export async function runInstaller(options: InstallerOptions = {}): Promise<void> {
  const { argv, module } = checkFields({ argv: argvCheck, module: path }, options, 'options');
  const program = await (await loadManagement()).discoverProgram(module);
  // The launcher would import the entry, and so come back here.
  const isOwn = program.file === tryEntryFile();
  await runProgram(isOwn ? { ...program, runWords: ['run'], isImportable: false } : program, argv);
}
