import type { FindOptions, LaunchOptions, StartOptions, WaitOptions } from './types.js';

/** The names of a function's options. The type makes the compiler check that none is missing. */
export type OptionNames<Options> = Readonly<Record<keyof Options, true>>;

export const FIND_OPTIONS: OptionNames<FindOptions> = {
  cwd: true,
  env: true,
  extendEnv: true,
  preferLocal: true,
};

export const LAUNCH_OPTIONS: OptionNames<LaunchOptions> = {
  ...FIND_OPTIONS,
  secrets: true,
  showWindow: true,
  shell: true,
  verbose: true,
  dryRun: true,
};

export const WAIT_OPTIONS: OptionNames<WaitOptions> = { signal: true, timeoutMs: true };

export const START_OPTIONS: OptionNames<StartOptions> = {
  ...LAUNCH_OPTIONS,
  ...WAIT_OPTIONS,
  input: true,
  stdin: true,
  output: true,
  stdout: true,
  stderr: true,
  all: true,
  prefix: true,
  ipc: true,
  onEnd: true,
  interactive: true,
  encoding: true,
  onLine: true,
  tee: true,
  capture: true,
  maxOutputBytes: true,
  keepBytes: true,
  maxLineLength: true,
  splitLongLines: true,
  waitForPipes: true,
  validExitCodes: true,
  idleTimeoutMs: true,
  killSignal: true,
  killAfterMs: true,
  killOnCrash: true,
};

/** Options of Node and of execa, whose nearest option here is not the one with the nearest spelling. */
const EQUIVALENTS = new Map([
  ['cancelSignal', 'signal'],
  ['forceKillAfterDelay', 'killAfterMs'],
  ['maxBuffer', 'maxOutputBytes'],
  ['buffer', 'capture'],
  ['reject', 'validExitCodes'],
  ['windowsHide', 'showWindow'],
  ['nothrow', 'validExitCodes'],
  ['stdio', 'output'],
]);

const warned = new Set<string>();

export function warnOnce(message: string, code: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  process.emitWarning(message, { code });
}

/** The Levenshtein distance. */
function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replacing = previous[column]! + (from[row] === to[column] ? 0 : 1);
      current.push(Math.min(replacing, previous[column + 1]! + 1, current[column]! + 1));
    }
    previous = current;
  }
  return previous[to.length]!;
}

function nearestOption(name: string, names: readonly string[]): string {
  const equivalent = EQUIVALENTS.get(name);
  if (equivalent && names.includes(equivalent)) return equivalent;
  const distances = names.map(
    (each) =>
      editDistance(name.toLowerCase(), each.toLowerCase()) / Math.max(name.length, each.length),
  );
  return names[distances.indexOf(Math.min(...distances))]!;
}

/** @throws a `TypeError` for an option that is not among `known`. */
export function refuseUnknownOptions(options: object, known: Readonly<Record<string, true>>): void {
  for (const name of Object.keys(options)) {
    if (Object.hasOwn(known, name) || Reflect.get(options, name) === undefined) continue;
    const nearest = nearestOption(name, Object.keys(known));
    throw new TypeError(`There is no option ${name}; the nearest option is ${nearest}`);
  }
}

/** Emits one process warning for each option that is not among `known`, however often it is passed. */
export function warnOfUnknownOptions(options: object, known: Readonly<Record<string, true>>): void {
  for (const name of Object.keys(options)) {
    if (Object.hasOwn(known, name) || Reflect.get(options, name) === undefined) continue;
    const nearest = nearestOption(name, Object.keys(known));
    const message = `@keelkit/process ignores the unknown option ${name}; the nearest option is ${nearest}`;
    warnOnce(message, 'PROCESS_UNKNOWN_OPTION');
  }
}
