import { isError, membersOf } from './error-like.js';

/** Deeper members are not indented further, or the text would grow with the square of the depth. */
const MAX_INDENT = 40;

function describe(value: unknown): string {
  try {
    if (typeof value === 'string') return value;
    if (!isError(value)) return JSON.stringify(value) ?? typeof value;
    const stack = typeof value.stack === 'string' ? value.stack : '';
    // A message that was changed after the error was made is not in its stack.
    if (stack && stack.includes(value.message)) return stack;
    return `${value.name}: ${value.message}\n${stack}`.trimEnd();
  } catch {
    return typeof value === 'bigint' ? `${value}n` : Object.prototype.toString.call(value);
  }
}

/** The stacks of an error, its aggregated errors and its causes. Takes any thrown value. */
export function formatError(error: unknown): string {
  const blocks: string[] = [];
  const seen = new Set<unknown>();
  const pending = [{ value: error, label: '', indent: '' }];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const { value, label, indent } = entry;
    const repeated = isError(value) && seen.has(value);
    const text = repeated ? `${value.name}: ${value.message} (shown above)` : describe(value);
    blocks.push((label + text).replace(/^/gm, indent));
    if (repeated || !isError(value)) continue;
    seen.add(value);
    if (value.cause !== undefined)
      pending.push({ value: value.cause, label: 'Caused by: ', indent });
    const members = membersOf(value);
    const deeper = indent.length < MAX_INDENT ? `${indent}  ` : indent;
    for (let i = members.length - 1; i >= 0; i--) {
      pending.push({ value: members[i], label: `[${i + 1}/${members.length}] `, indent: deeper });
    }
  }
  return blocks.join('\n');
}
