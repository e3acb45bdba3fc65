import { argumentsOf, flagsOf, isGroup } from './model/model.js';
import type { Command, Group, Input, Program } from './model/model.js';

type Row = readonly [string, string];

function table(title: string, rows: readonly Row[]): string[] {
  if (rows.length === 0) return [];
  const width = Math.max(...rows.map(([left]) => left.length));
  return ['', title, ...rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`.trimEnd())];
}

function typeName({ type, choices }: Input): string {
  return choices?.join('|') ?? (type === 'string' ? 'text' : type);
}

function optionRow(input: Input): Row {
  return [
    `--${input.name}${input.type === 'boolean' ? '' : ` <${typeName(input)}>`}`,
    input.summary,
  ];
}

function argumentRow(input: Input): Row {
  const isPlain = input.summary && typeName(input) === 'text';
  return [input.name, isPlain ? input.summary : `${input.summary} (${typeName(input)})`.trim()];
}

function synopsis(command: Command): string[] {
  return argumentsOf(command).map(({ name, optional, rest }) =>
    optional ? `[${name}${rest ? '...' : ''}]` : `<${name}>`,
  );
}

function commandRows(group: Group, path: readonly string[]): Row[] {
  return group.members.flatMap((member): Row[] => {
    const words = [...path, member.name];
    if (isGroup(member)) return commandRows(member, words);
    return [[[...words, ...synopsis(member)].join(' '), member.summary]];
  });
}

export function formatHelp(
  program: Program,
  subject: Command | Group,
  path: readonly string[],
): string {
  const options = [...(isGroup(subject) ? [] : flagsOf(subject)), ...program.options];
  const usage = [program.name, ...path, ...(isGroup(subject) ? ['<command>'] : synopsis(subject))];
  const helpRow: Row[] = subject === program ? [['help [command]', 'Explain a command']] : [];
  return [
    `Usage: ${usage.join(' ')}${options.length > 0 ? ' [options]' : ''}`,
    ...(subject.summary ? ['', subject.summary] : []),
    ...(isGroup(subject)
      ? table('Commands:', [...commandRows(subject, []), ...helpRow])
      : table('Arguments:', argumentsOf(subject).map(argumentRow))),
    ...table('Options:', options.map(optionRow)),
  ].join('\n');
}
