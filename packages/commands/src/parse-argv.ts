import { convert, looksLikeNumber } from './convert.js';
import { argumentsOf, flagsOf, isGroup } from './model/model.js';
import type { Command, Group, Input, Program } from './model/model.js';
import { findNamed, fold, suggest } from './model/names.js';
import { usageError } from './user-error.js';

/** Reads a command line. After a usage error, `path` still tells how far it got. */
export class Request {
  /** The names of the groups and the command. */
  readonly path: string[] = [];
  readonly values = new Map<Input, unknown>();
  subject: Command | Group;
  wantsHelp = false;
  readonly #program: Program;
  readonly #positionals: string[] = [];

  constructor(program: Program) {
    this.subject = this.#program = program;
  }

  read(argv: readonly string[]): void {
    const words = argv.toReversed();
    let literal = false;
    for (let word = words.pop(); word !== undefined; word = words.pop()) {
      if (!literal && word === '--') literal = true;
      else if (!literal && /^-./.test(word) && !looksLikeNumber(word))
        this.#readOption(word, words);
      else if (isGroup(this.subject)) this.#enter(this.subject, word);
      else this.#positionals.push(word);
    }
  }

  /** The method's arguments. */
  bind(command: Command): unknown[] {
    const { values } = this;
    const words = this.#positionals.toReversed();
    const args = command.parameters.flatMap((parameter): unknown[] => {
      if ('flags' in parameter) {
        const given = parameter.flags.filter((flag) => values.has(flag));
        return [Object.fromEntries(given.map((flag) => [flag.property, values.get(flag)]))];
      }
      const label = `<${parameter.name}>`;
      if (parameter.rest)
        return words
          .splice(0)
          .reverse()
          .map((word) => convert(word, parameter, label));
      if (values.has(parameter)) return [values.get(parameter)];
      if (words.length > 0) return [convert(words.pop()!, parameter, label)];
      if (parameter.optional) return [undefined];
      throw usageError(`${label} is missing.`);
    });
    if (words.length > 0)
      throw usageError(`${JSON.stringify(words.at(-1))} is one argument too many.`);
    return args;
  }

  #enter(group: Group, word: string): void {
    const member = findNamed(group.members, word);
    if (member) {
      this.subject = member;
      this.path.push(member.name);
    } else if (fold(word) === 'help') {
      this.wantsHelp = true;
    } else {
      const hint = suggest([...group.members, { name: 'help' }], word);
      throw usageError(`There is no command ${JSON.stringify(word)}.${hint}`);
    }
  }

  /** The command's own names come first, so they win over a global option's. */
  #namedInputs(): Input[] {
    const { subject } = this;
    const own = isGroup(subject) ? [] : [...argumentsOf(subject), ...flagsOf(subject)];
    return [...own.filter(({ rest }) => !rest), ...this.#program.options];
  }

  #readOption(word: string, words: string[]): void {
    const inputs = this.#namedInputs();
    const [, flag = word, inline] = /^([^=]*)=(.*)$/s.exec(word) ?? [];
    const direct = findNamed(inputs, flag);
    const negated = /^--no-/i.test(flag)
      ? findNamed(inputs, flag.slice('--no-'.length))
      : undefined;
    const input =
      direct ?? (negated?.type === 'boolean' && inline === undefined ? negated : undefined);
    if (!input) {
      if (word !== '-h' && word.toLowerCase() !== '--help') {
        throw usageError(`There is no option ${flag}.${suggest(inputs, flag, '--')}`);
      }
      this.wantsHelp = true;
      return;
    }
    const label = `--${input.name}`;
    const text = inline ?? (input.type === 'boolean' ? String(input === direct) : words.pop());
    const isOption =
      inline === undefined && text?.startsWith('--') && findNamed(inputs, text.split('=')[0]!);
    if (text === undefined || isOption) throw usageError(`${label} needs a value.`);
    const value = convert(text, input, label);
    if (this.values.has(input) && this.values.get(input) !== value) {
      throw usageError(`${label} is given twice.`);
    }
    this.values.set(input, value);
  }
}
