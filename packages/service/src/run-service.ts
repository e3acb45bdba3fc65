import type { ServiceSource } from './definition.js';
import { runInstalled } from './host/run-installed.js';
import { discovery, handOver } from './install/hand-over.js';
import { loadManagement } from './manage.js';
import type { InstallerOptions, RunOptions } from './options.js';
import { ownProgram, type Program } from './options/program.js';
import { checkFields, listOf, path, text } from './options/values.js';

const RUN_CHECKS = { argv: listOf(text) };

const isLaunch = ([verb, flag, folder]: string[]): boolean =>
  verb === 'run' && flag === '--installed' && folder !== undefined;

async function runProgram(program: Program, argv: string[]): Promise<void> {
  // A manager's start goes round the command-line parser, as each restart would wait for it to load.
  if (isLaunch(argv)) return runInstalled(program.definition!, argv[2]!, argv.slice(4));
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
  const { argv = process.argv.slice(2) } = checkFields(RUN_CHECKS, options, 'options');
  const program = ownProgram(definition, ['run'], true);
  await (discovery.take ? handOver(program.definition) : runProgram(program, argv));
}

/**
 * `runService` for a program apart from its service. It takes the definition from `module`, else from
 * the entry module's exports, else from the first dependency that declares one.
 * @throws `SERVICE_NO_DEFINITION`
 */
export async function runInstaller(options: InstallerOptions = {}): Promise<void> {
  const { argv = process.argv.slice(2), module } = checkFields(
    { ...RUN_CHECKS, module: path },
    options,
    'options',
  );
  if (discovery.take) await handOver();
  discovery.isLaunching = isLaunch(argv);
  await runProgram(await (await loadManagement()).discoverProgram(module), argv);
}
