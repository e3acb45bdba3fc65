import { createEnvironment, workingFolderOf } from '../launch/environment.js';
import { isData } from '../options/check-options.js';
import type { LaunchRequest } from '../simulation/substitutes.js';
import type { FakeCall, FakeProgram } from './types.js';

const MAX_INPUT_LENGTH = 16 * 1024 * 1024;

/** A call's record, as the fake updates it. */
export interface CallRecord extends FakeCall {
  input: string;
  readonly signals: string[];
  readonly messages: unknown[];
}

function textOfInput({ options: { input } }: LaunchRequest): string | undefined {
  if (!isData(input)) return undefined;
  return typeof input === 'string' ? input : Buffer.from(input).toString();
}

export function recordInput(call: CallRecord, text: string): void {
  call.input += text.slice(0, MAX_INPUT_LENGTH - call.input.length);
}

export function createRecord(request: LaunchRequest): CallRecord {
  const { command, args, options } = request;
  const cwd = workingFolderOf(options);
  const call = {
    command,
    args: [...args],
    cwd,
    env: { ...options.env },
    input: '',
    signals: [],
    messages: [],
  };
  recordInput(call, textOfInput(request) ?? '');
  return call;
}

/** Returns what a program knows from its start. */
export function startingFacts(
  request: LaunchRequest,
): Pick<FakeProgram, 'command' | 'args' | 'cwd' | 'env' | 'input'> {
  const { command, args, options } = request;
  const variables = Object.entries(createEnvironment(options));
  const env = Object.fromEntries(variables.filter(([, value]) => value !== undefined));
  return {
    command,
    args: [...args],
    cwd: workingFolderOf(options),
    env,
    input: textOfInput(request),
  };
}
