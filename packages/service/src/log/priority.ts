// A line's level travels as a syslog priority in front of it, which is what the journal reads.
import type { LogLevel } from '../definition.js';

const PRIORITIES = { error: 3, warn: 4, info: 6 };

export const levelOf = (priority: number): LogLevel =>
  priority <= PRIORITIES.error ? 'error' : priority === PRIORITIES.warn ? 'warn' : 'info';

export const linesOf = (text: string): string[] => text.split(/\r\n|[\r\n]/);

export const withPriority = (level: LogLevel, text: string): string =>
  linesOf(text)
    .map((line) => `<${PRIORITIES[level]}>${line}\n`)
    .join('');

export function readPriority(line: string, otherwise: LogLevel): [LogLevel, string] {
  return /^<[0-7]>/.test(line) ? [levelOf(Number(line[1])), line.slice(3)] : [otherwise, line];
}
