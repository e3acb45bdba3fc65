import { lineageOf } from './error-class.js';
import {
  attempt,
  isError,
  isObject,
  membersOf,
  suppressedPairOf,
  tryRead,
  tryText,
} from './error-like.js';
import { FRAME, headerOf, splitStack } from './stack.js';
import { TOO_BIG } from './transfer/payload.js';
import { serializeError, type SerializeOptions } from './transfer/serialize.js';

export interface FormatOptions extends Pick<SerializeOptions, 'redact'> {
  /** Leaves out the frames inside Node itself. Default: false. */
  readonly hideNodeFrames?: boolean | undefined;
}

/** Deeper members are not indented further, or the text would grow with the square of the depth. */
const MAX_INDENT = 40;

/** Data that many errors share is printed for each, and a getter can make up causes without end. */
const MAX_LENGTH = 20_000_000;

const NODE_FRAME = /^ +at (async )?node:| \(node:\S+\)$/;

type Frames = ReadonlySet<string>;
type Entry = readonly [value: unknown, label: string, indent: string, parent: Frames];

/** Unlike `JSON.stringify` alone, this takes cycles, big integers and getters that throw. */
function describeValue(value: unknown, options: FormatOptions): string {
  if (value !== Object(value)) return String(value);
  const payload = serializeError(value, options);
  return JSON.stringify(payload.$refs ? payload : payload.$thrown);
}

/** What an error says, and then the lines of its stack from the first frame on. */
function readStack(error: Error): [title: string, lines: string[]] {
  const [head, rest] = splitStack(error);
  const lines = rest.split('\n');
  const first = lines.findIndex((line, i) => (i > 0 || !head) && FRAME.test(line));
  const written = head + lines.splice(0, first < 0 ? lines.length : first).join('\n');
  // The stack can say more, such as a syntax error's source line, but misses later changes.
  const isCurrent = ['name', 'message'].every((key) => written.includes(tryText(error, key) ?? ''));
  let title = isCurrent ? written : headerOf(error);
  for (const tag of [attempt(() => lineageOf(error)[0].slice(0, -1)[0]), tryText(error, 'code')]) {
    if (tag && !title.includes(tag)) title += ` [${tag}]`;
  }
  return [title, lines];
}

/** A site's first frame always stays, as it is the place that the reader looks for. */
function fold(lines: readonly string[], parent: Frames): string[] {
  const kept: string[] = [];
  let run = 0;
  lines.forEach((line, i) => {
    const isShared = FRAME.test(line) && FRAME.test(lines[i - 1] ?? '') && parent.has(line);
    run = isShared ? run + 1 : 0;
    if (run > 1) kept[kept.length - 1] = `    ... ${run} frames shared with the parent`;
    else kept.push(line);
  });
  return kept;
}

/** An error, its aggregated and suppressed errors, and its causes, as a tree. Takes any value. */
export function formatError(error: unknown, options: FormatOptions = {}): string {
  let text = '';
  const shown = new Map<unknown, string>();
  const pending: Entry[] = [[error, '', '', new Set()]];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const [value, label, indent, parent] = entry;
    if (text.length + pending.length > MAX_LENGTH) return text + TOO_BIG;
    const print = (block: string): string =>
      (text += `${(label + block).replace(/^/gm, indent)}\n`);
    if (shown.has(value)) {
      print(`${shown.get(value)} (shown above)`);
      continue;
    }
    const [title, all] = isError(value) ? readStack(value) : [describeValue(value, options), []];
    const lines = all.filter((line) => !(options.hideNodeFrames && NODE_FRAME.test(line)));
    print([title, ...fold(lines, parent)].join('\n'));
    if (isObject(value)) shown.set(value, title.slice(0, 100));
    if (!isError(value)) continue;

    const frames = new Set(lines);
    const deeper = indent.length < MAX_INDENT ? `${indent}  ` : indent;
    const cause = tryRead(value, 'cause');
    const inner = [
      ...membersOf(value).map((each, i, { length }): Entry => [
        each,
        `[${i + 1}/${length}] `,
        deeper,
        frames,
      ]),
      ...suppressedPairOf(value).map((each, i): Entry => [
        each,
        i ? 'Suppressed: ' : 'Thrown: ',
        deeper,
        frames,
      ]),
    ];
    if (cause !== undefined) inner.push([cause, 'Caused by: ', indent, frames]);
    for (const each of inner.reverse()) pending.push(each);
  }
  return text.slice(0, -1);
}
