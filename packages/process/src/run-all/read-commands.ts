import { isError } from '../errors/error-kinds.js';
import { ProcessHandle } from '../execution/process-handle.js';
import { splitCommand } from '../launch/split-command.js';
import { checkLaunch, checkStart, isData } from '../options/check-options.js';
import type { RunOptions, StartOptions } from '../options/types.js';
import { decoderFactory } from '../output/decoder.js';
import { Secrets } from '../secrets/secrets.js';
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

function mergeOptions(all: RunAllOptions, own: CommandOptions): CommandOptions {
  checkLaunch('runAll', [], own);
  const shared = Object.entries(all).filter(([name]) => !OWN_OPTIONS.includes(name));
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  return {
    ...Object.fromEntries([...shared, ...given]),
    env: { ...all.env, ...own.env },
    secrets: [...(all.secrets ?? []), ...(own.secrets ?? [])],
  };
}

function withLineLimit(options: RunOptions): RunOptions {
  // A split could reveal a secret, and a program that feeds this one shares its secrets.
  const hasSecrets = options.secrets?.some(Boolean) || ProcessHandle.executionOf(options.input);
  const hasLimit = options.maxLineLength !== undefined || options.splitLongLines !== undefined;
  if (hasSecrets || hasLimit) return options;
  return { ...options, maxLineLength: MAX_LINE_LENGTH, splitLongLines: true };
}

function wordsOf({ command, args }: CommandObject, secrets: Secrets): readonly string[] {
  if (args !== undefined || typeof command !== 'string') return [command, args ?? []].flat();
  try {
    return splitCommand(command);
  } catch (error) {
    const shown = JSON.stringify(secrets.mask(command));
    const message = (error as Error).message.replace(JSON.stringify(command), () => shown);
    // eslint-disable-next-line preserve-caught-error -- the cause would show the command's secrets
    throw new TypeError(message);
  }
}

function checkForRunAll(options: RunOptions, all: RunAllOptions): void {
  if ((options as StartOptions).stdin === 'pipe') {
    throw new TypeError("stdin: 'pipe' needs start(), as nothing could write to it or close it");
  }
  if (options.tee === true && all.printTo === undefined) {
    throw new TypeError('tee: true would print each line twice; add printTo: false');
  }
  if (all.grouped && (options.output === 'inherit' || options.interactive)) {
    throw new TypeError('grouped needs the output, which cannot be read when it is inherited');
  }
  decoderFactory(options.encoding);
}

function readCommand(object: CommandObject, all: RunAllOptions): PlannedCommand {
  checkCommandObject(object);
  const { command, args: givenArgs, name, ...own } = object;
  const { killOthersOnExit = false, ...options } = mergeOptions(all, own);
  const secrets = new Secrets(options.secrets);
  const [program = '', ...args] = wordsOf({ command, args: givenArgs }, secrets);
  checkStart(program, args, options);
  checkForRunAll(options, all);
  return {
    name: name === undefined ? defaultName(program, args, secrets) : secrets.mask(name),
    program,
    args,
    options: withLineLimit(options),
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
  const objects = Array.from(commands, (each) => (isRecord(each) ? each : { command: each }));
  const planned = (objects as CommandObject[]).map((object, index) => {
    try {
      return readCommand(object, all);
    } catch (error) {
      if (!isError(error)) throw error;
      const ErrorClass = error.name === 'RangeError' ? RangeError : TypeError;
      throw new ErrorClass(`The command at index ${index} is not valid. ${error.message}`);
    }
  });

  const isNamed = (index: number): boolean => (objects[index] as CommandObject).name !== undefined;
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
