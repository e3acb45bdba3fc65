import type { StartOptions } from './types.js';
import { warnOnce } from './unknown-options.js';

interface Rule {
  readonly accepts: (value: unknown) => boolean;
  readonly expected: string;
}

const oneOf = (expected: string, ...values: unknown[]): Rule => ({
  accepts: (value) => values.includes(value),
  expected,
});

const BOOLEAN = oneOf('a boolean', true, false);
const STREAM_MODE = oneOf("'pipe', 'inherit' or 'ignore'", 'pipe', 'inherit', 'ignore');

/** Callers pass objects that also hold their own settings, which may have one of these names. */
const RULES = {
  verbose: oneOf("a boolean, or 'full'", true, false, 'full'),
  dryRun: BOOLEAN,
  stdout: STREAM_MODE,
  stderr: STREAM_MODE,
  all: BOOLEAN,
  ipc: BOOLEAN,
  interactive: BOOLEAN,
  splitLongLines: BOOLEAN,
  killOnCrash: oneOf("a boolean, or 'SIGKILL'", true, false, 'SIGKILL'),
  onEnd: { accepts: (value) => typeof value === 'function', expected: 'a function' },
  prefix: {
    accepts: (value) => typeof value === 'string' && !/[\r\n]/.test(value),
    expected: 'a string of one line',
  },
} satisfies Partial<Record<keyof StartOptions, Rule>>;

/**
 * Returns the options without the values of `RULES` that cannot be used. `null` and `''` mean that an
 * option is not set, and any other such value causes one process warning.
 */
export function dropUnusable<Options extends object>(options: Options): Options {
  let usable = options;
  for (const [name, { accepts, expected }] of Object.entries<Rule>(RULES)) {
    const value = (options as Record<string, unknown> | null)?.[name];
    const isUnset = value === null || value === '';
    if (value === undefined || (!isUnset && accepts(value))) continue;
    usable = { ...usable, [name]: undefined };
    if (isUnset) continue;
    warnOnce(
      `@keelkit/process ignores the option ${name}, as it must be ${expected}`,
      'PROCESS_INVALID_OPTION',
    );
  }
  return usable;
}
