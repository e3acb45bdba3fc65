// Asks the program for the candidates of a value that has `complete`.
import { Writable } from 'node:stream';
import { clearTimeout, setTimeout } from 'node:timers';
import { convert, noteSecretOptions, setFromEnvironment, withOptionValues } from '../core.js';
import type { Input } from '../model/input.js';
import type { Command, Option } from '../model/model.js';
import type { CommandLineParser } from '../parse/parser.js';
import type { OptionValue } from '../run/global-options.js';
import { redact } from '../run/redact.js';

export interface Candidate {
  readonly value: string;
  readonly summary?: string | undefined;
}

/** The REPL takes no keys while it waits for candidates. A system's shell can be interrupted. */
const REPL_TIMEOUT_MS = 3000;

function toCandidates(item: unknown): Candidate[] {
  const { value, summary } = (Object(item) === item ? item : { value: item }) as Record<
    string,
    unknown
  >;
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint')
    return [];
  return [{ value: String(value), summary: typeof summary === 'string' ? summary : undefined }];
}

async function callCompleter(
  { complete }: Input,
  owner: object,
  word: string,
): Promise<Candidate[]> {
  const method: unknown = typeof complete === 'string' ? Reflect.get(owner, complete) : complete;
  const result: unknown = await Reflect.apply(method as () => unknown, owner, [word]);
  const items = (typeof result === 'string' ? [result] : result) as AsyncIterable<unknown>;
  const candidates: Candidate[] = [];
  for await (const item of items) candidates.push(...toCandidates(item));
  return candidates;
}

async function withTimeout(work: Promise<Candidate[]>): Promise<Candidate[]> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<[]>((resolve) => (timer = setTimeout(resolve, REPL_TIMEOUT_MS, [])));
  return Promise.race([work, timeout]).finally(() => clearTimeout(timer));
}

/**
 * The method sees the options of the line so far. What it prints is discarded, and if it fails there are
 * no candidates, because either would land in the middle of the user's line.
 */
export async function liveCandidates(
  parser: CommandLineParser,
  input: Input & { readonly owner?: object },
  word: string,
  inSession: boolean,
): Promise<Candidate[]> {
  const { env, envPrefix } = parser.program;
  const secrets = new Set<unknown>();
  const owner = input.owner ?? (parser.selected as Command).owner!;
  const discard = new Writable({ write: (_chunk, _encoding, done) => done() });
  const { routeOutput } = await import('../shell/index.js');
  try {
    const values = new Map<Option, OptionValue>();
    for (const option of parser.options) {
      const words = parser.namedValues.get(option);
      if (words)
        values.set(option, { value: await convert(words, option, option.name), isDerived: false });
      else await setFromEnvironment(option, env, envPrefix, { secrets });
    }
    for (const each of parser.inputs) {
      if (each.secret) secrets.add([parser.namedValues.get(each), each.env && env[each.env]]);
    }
    const candidates = await withOptionValues(values, 'nested', () => {
      noteSecretOptions(parser.options, { secrets });
      const work = routeOutput(discard, () => callCompleter(input, owner, word));
      return inSession ? withTimeout(work) : work;
    });
    return candidates
      .filter(({ value }) => /^\P{Cc}+$/u.test(value) && redact(value, secrets) === value)
      .map(({ value, summary = '' }) => ({
        value,
        summary: redact(summary, secrets).replace(/\p{Cc}+/gu, ' '),
      }));
  } catch {
    return [];
  }
}
