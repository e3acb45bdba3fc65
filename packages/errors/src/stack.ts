import { attempt, define, isError, tryText } from './error-like.js';

export type AnyFunction = (...args: never[]) => unknown;

/** V8 starts a frame with "at". Other engines end it with a line and a column. */
export const FRAME = /^ +at |:\d+:\d+$/;

/** Stack parsers pass over a line that is no frame, and read on. */
const BEFORE_MARKER = /(?=\n {4}--- \w+ ---\n)/;

/** A cached error can be rethrown without end, so only its latest sites are kept. */
const MAX_SITES = 5;

/** Starts an error's stack at the caller of `helper`, on engines that can. */
export function hideFrames(error: Error, helper: AnyFunction): Error {
  Error.captureStackTrace?.(error, helper);
  return error;
}

/** Where `helper` was called. The engine turns it into text only if it is ever added to a stack. */
export function captureSite(helper: AnyFunction): Error {
  return hideFrames(new Error(), helper);
}

/** "TypeError: the message", from the error as it is now. */
export function headerOf(error: Error): string {
  return attempt(() => Error.prototype.toString.call(error)) ?? 'Error';
}

/** Splits a stack after its message, which may itself quote frames and markers. */
export function splitStack(error: Error): [head: string, rest: string] {
  const stack = tryText(error, 'stack');
  if (!stack) return [headerOf(error), ''];
  const message = `: ${tryText(error, 'message')}`;
  const start = stack.indexOf(message);
  const end = start < 0 ? 0 : start + message.length;
  return [stack.slice(0, end), stack.slice(end)];
}

/** Adds a site to an error's stack, if that can be changed. Never throws. */
export function addSite(
  error: unknown,
  label: 'rethrown' | 'called' | 'scheduled',
  site: Error,
): void {
  attempt(() => {
    // From Node 22 on, `stack` is an accessor, which freezing does not protect.
    if (!isError(error) || Object.isFrozen(error)) return;
    // This throws where `Error.prepareStackTrace` makes stacks that are no text.
    const frames = site.stack!.split('\n').filter((line) => FRAME.test(line));
    if (!frames.length) return;
    const added = [`\n    --- ${label} ---`, ...frames].join('\n');
    const [head, rest] = splitStack(error);
    // The dot keeps a first part even where the error has no frames of its own.
    const [original, ...sites] = `.${rest}`.split(BEFORE_MARKER);
    const latest = [...sites.filter((each) => each !== added), added].slice(-MAX_SITES);
    if (!('stack' in error)) define(error, 'stack', '', false);
    error.stack = head + original!.slice(1) + latest.join('');
  });
}
