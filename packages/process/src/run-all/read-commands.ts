import { isError } from '../errors/error-kinds.js';
import { ProcessHandle } from '../execution/process-handle.js';
import { checkSource } from '../execution/start-execution.js';
import { secretsOf } from '../execution/source-secrets.js';
import { splitCommand } from '../launch/split-command.js';
import { checkLaunch, checkStart, isData } from '../options/check-options.js';
import { mergeOptions } from '../options/merge-options.js';
import { outputModeOf } from '../options/streams.js';
import type { RunOptions } from '../options/types.js';
import { decoderFactory } from '../output/decoder.js';
import { Secrets } from '../secrets/secrets.js';
import { throughShell } from '../shell/through-shell.js';
import { checkCommandObject, checkRunAllOptions, isRecord } from './check-options.js';
import { createNumbering, defaultName } from './command-names.js';
import type { Command, CommandObject, CommandOptions, RunAllOptions } from './types.js';

/** A progress bar can write for days without a newline, so a longer line is printed in pieces. */
const MAX_LINE_LENGTH = 8 * 1024 * 1024;

/** The options that concern all commands together, and are not passed on to each. */
const OWN_OPTIONS = ['concurrency', 'keepGoing', 'grouped', 'printTo', 'signal'];

/** A command that has been checked, with the options to start it with. */
export interface PlannedCommand {
  readonly name: string;
  readonly program: string;
  readonly args: readonly string[];
  readonly options: RunOptions;
  readonly killOthersOnExit: boolean;
}

function optionsOf(all: RunAllOptions, own: CommandOptions): CommandOptions {
  checkLaunch('runAll', [], own);
  const shared = Object.entries(all).filter(([name]) => !OWN_OPTIONS.includes(name));
  const options = mergeOptions(Object.fromEntries(shared), own);
  if (options.stdin === 'pipe') {
    throw new TypeError("stdin: 'pipe' needs start(), as nothing could write to it or close it");
  }
  return options as CommandOptions;
}

/** `tee: true` and `verbose: 'full'` would show each printed line a second time. */
function withoutEcho(options: RunOptions): RunOptions {
  const { tee, verbose } = options;
  return { ...options, tee: tee === true ? false : tee, verbose: verbose === 'full' || verbose };
}

function withLineLimit(options: RunOptions): RunOptions {
  // A split could reveal a secret, and a program that feeds this one shares its secrets.
  const hasSecrets = options.secrets?.some(Boolean) || ProcessHandle.executionOf(options.input);
  const hasLimit = options.maxLineLength !== undefined || options.splitLongLines !== undefined;
  if (hasSecrets || hasLimit) return options;
  return { ...options, maxLineLength: MAX_LINE_LENGTH, splitLongLines: true };
}

function wordsOf({ command, args, shell }: CommandObject, secrets: Secrets): readonly string[] {
  if (shell || args !== undefined || typeof command !== 'string')
    return [command, args ?? []].flat();
  try {
    return splitCommand(command);
  } catch (error) {
    const shown = JSON.stringify(secrets.mask(command));
    const message = (error as Error).message.replace(JSON.stringify(command), () => shown);
    // eslint-disable-next-line preserve-caught-error -- the cause would show the command's secrets
    throw new TypeError(message);
  }
}

/** Throws now what `start` would throw only when the command's turn has come. */
function checkCanStart(program: string, args: readonly string[], options: RunOptions): void {
  checkStart(program, args, options);
  decoderFactory(options.encoding);
  throughShell(program, args, options);
  const source = ProcessHandle.executionOf(options.input);
  if (source) checkSource(source, options);
}

function checkCanGroup(options: RunOptions): void {
  if ([outputModeOf(options, 'stdout'), outputModeOf(options, 'stderr')].includes('inherit')) {
    throw new TypeError('grouped needs the output, which cannot be read when it is inherited');
  }
}

function readCommand(object: CommandObject, all: RunAllOptions): PlannedCommand {
  checkCommandObject(object);
  const { command, args: givenArgs, prefix, name = prefix, ...own } = object;
  const { killOthersOnExit = false, ...options } = optionsOf(all, own);
  const given = secretsOf(options);
  const [program = '', ...args] = wordsOf(
    { command, args: givenArgs, shell: options.shell },
    new Secrets(given),
  );
  checkCanStart(program, args, options);
  const secrets = new Secrets(given, [program, ...args]);
  if (all.grouped) checkCanGroup(options);
  return {
    name: name === undefined ? defaultName(program, args, secrets) : secrets.mask(name),
    program,
    args,
    options: withLineLimit(all.printTo === undefined ? withoutEcho(options) : options),
    killOthersOnExit,
  };
}

function readEach(commands: readonly Command[], all: RunAllOptions): PlannedCommand[] {
  const list: unknown = commands;
  if (!Array.isArray(list)) throw new TypeError('The commands must be an array');
  checkRunAllOptions(all);
  checkLaunch('runAll', [], all);
  if (all.input !== undefined && !isData(all.input) && !Array.isArray(all.input)) {
    throw new TypeError('This input can be read only once, so give it to one command');
  }
  const objects = Array.from(
    commands,
    (each) => (isRecord(each) ? each : { command: each }) as CommandObject,
  );
  const planned = objects.map((object, index) => {
    try {
      return readCommand(object, all);
    } catch (error) {
      if (!isError(error)) throw error;
      const ErrorClass = error.name === 'RangeError' ? RangeError : TypeError;
      throw new ErrorClass(`The command at index ${index} is not valid. ${error.message}`);
    }
  });

  const isNamed = (index: number): boolean =>
    Boolean(objects[index]!.name ?? objects[index]!.prefix);
  const number = createNumbering(planned.filter((_, i) => isNamed(i)).map(({ name }) => name));
  return planned.map((each, i) => (isNamed(i) ? each : { ...each, name: number(each.name) }));
}

/**
 * Checks all commands and options, so that misuse is found before anything starts. If it throws,
 * programs that were passed as `input` are not left running.
 */
export function readCommands(commands: readonly Command[], all: RunAllOptions): PlannedCommand[] {
  try {
    return readEach(commands, all);
  } catch (error) {
    for (const each of [commands, all].flat()) {
      void ProcessHandle.executionOf((each as RunOptions | undefined)?.input)?.kill();
    }
    throw error;
  }
}
