// One plain model of the commands, which parsing and help read, whatever source filled it.
import type { PlainDescription, PlainValue } from './description.js';
import { findNamed, toKebab } from './names.js';
import { readSignature } from './read-signature.js';

/** An argument, a flag or a global option. */
export interface Input {
  readonly name: string;
  /** The property that receives it, for a flag or a global option. */
  readonly property: string;
  readonly summary: string;
  readonly type: 'string' | 'number' | 'boolean';
  readonly choices: readonly string[] | undefined;
  readonly optional: boolean;
  readonly rest: boolean;
}

/** One of a method's parameters: an argument, or an object of flags. */
export type Parameter = Input | { readonly flags: readonly Input[] };

export interface Command {
  readonly name: string;
  readonly summary: string;
  readonly parameters: readonly Parameter[];
  readonly call: (args: unknown[]) => unknown;
}

export interface Group {
  readonly name: string;
  readonly summary: string;
  readonly members: readonly (Command | Group)[];
}

export interface Program extends Group {
  readonly options: readonly Input[];
}

export function isGroup(member: Command | Group): member is Group {
  return 'members' in member;
}

export function argumentsOf({ parameters }: Command): Input[] {
  return parameters.flatMap((parameter) => ('flags' in parameter ? [] : parameter));
}

export function flagsOf({ parameters }: Command): Input[] {
  return parameters.flatMap((parameter) => ('flags' in parameter ? parameter.flags : []));
}

/** Own and inherited data properties, base class first. Getters are not run. */
function publicMembers(target: object): Map<string, PropertyDescriptor> {
  const holders: object[] = [];
  for (let at: object | null = target; at; at = Reflect.getPrototypeOf(at)) {
    if (at !== Object.prototype && at !== Function.prototype) holders.unshift(at);
  }
  const members = new Map<string, PropertyDescriptor>();
  for (const holder of holders) {
    const builtIn = typeof holder === 'function' ? ['length', 'name', 'prototype'] : [];
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      const isHidden = key.startsWith('_') || key in Object.prototype || builtIn.includes(key);
      if (!isHidden) members.set(key, descriptor);
    }
  }
  return members;
}

function toInput(property: string, value: PlainValue): Input {
  const { summary = '', type = 'string', choices, optional = false, rest = false } = value;
  return {
    name: toKebab(property),
    property,
    summary,
    type,
    choices,
    optional: optional || rest,
    rest,
  };
}

function toParameter(value: PlainValue): Parameter {
  if (!value.options) return toInput(value.name!, value);
  const flags = Object.entries(value.options);
  return { flags: flags.map(([property, flag]) => toInput(property, { ...flag, optional: true })) };
}

function assertDistinct(all: readonly { readonly name: string }[], owner: string): void {
  const twin = all.find((each) => findNamed(all, each.name) !== each);
  if (twin) throw new TypeError(`"${owner}" has two members that are typed as "${twin.name}"`);
}

function readGroup(name: string, target: object, description: PlainDescription): Group {
  const described = new Map(Object.entries(description.commands ?? {}));
  const members: (Command | Group)[] = [];
  for (const [key, descriptor] of publicMembers(target)) {
    const value: unknown = descriptor.value;
    const own = described.get(key);
    if (typeof value === 'function' && !/^class\b/.test(Function.prototype.toString.call(value))) {
      const method = value as (...args: unknown[]) => unknown;
      members.push({
        name: toKebab(key),
        summary: own?.summary ?? '',
        parameters: (own?.parameters ?? readSignature(method)).map(toParameter),
        call: (args) => method.apply(target, args),
      });
    } else if (own && Object(value) === value) {
      members.push(readGroup(toKebab(key), value as object, own));
    } else continue;
    described.delete(key);
  }
  for (const key of described.keys()) {
    throw new TypeError(`The description names "${key}", which is no public method or object`);
  }
  assertDistinct(members, name);
  return { name, summary: description.summary ?? '', members };
}

export function readProgram(name: string, target: object, description: PlainDescription): Program {
  const options: Input[] = [];
  for (const [key, { value, writable }] of publicMembers(target)) {
    const type = typeof value;
    if (writable && (type === 'string' || type === 'number' || type === 'boolean')) {
      options.push(toInput(key, { ...description.options?.[key], type, optional: true }));
    }
  }
  assertDistinct(options, name);
  return { ...readGroup(name, target, description), options };
}
