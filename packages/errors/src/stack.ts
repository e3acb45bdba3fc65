import { isError } from './error-like.js';
import { attempt, setOwnProperty, tryReadString } from './safe-access.js';

export type AnyFunction = (...args: never[]) => unknown;

type SiteLabel = 'rethrown' | 'called' | 'scheduled';

/** V8 starts a frame with "at". Other engines end it with a line and a column. */
const FRAME = /^ +at |:\d+:\d+$/;

/**
 * Each added site starts with a marker line such as "--- rethrown ---". Stack parsers skip a line
 * that is not a frame, and continue with the next.
 */
const BEFORE_MARKER = /(?=\n {4}--- \w+ ---\n)/;

/** A cached error can be rethrown any number of times, so only its latest sites are kept. */
export const MAX_SITES = 5;

export function isFrame(line: string): boolean {
  return FRAME.test(line);
}

/** Makes an error's stack start at the caller of `helper`, on engines that support this. */
export function hideFrames(error: Error, helper: AnyFunction): Error {
  Error.captureStackTrace?.(error, helper);
  return error;
}

/** Records where `helper` was called. The engine formats the frames only if they are ever read. */
export function captureSite(helper: AnyFunction): Error {
  return hideFrames(new Error(), helper);
}

/** Returns a text such as "TypeError: the message", from the error's current name and message. */
export function headerOf(error: Error): string {
  return attempt(() => Error.prototype.toString.call(error)) ?? 'Error';
}

/**
 * Splits a stack at the end of its message, because the message may itself quote frames and
 * markers. `head` is empty if the stack does not contain the message.
 */
export function splitStack(error: Error): { head: string; rest: string } {
  const stack = tryReadString(error, 'stack');
  if (!stack) return { head: headerOf(error), rest: '' };
  const message = `: ${tryReadString(error, 'message')}`;
  const start = stack.indexOf(message);
  const end = start < 0 ? 0 : start + message.length;
  return { head: stack.slice(0, end), rest: stack.slice(end) };
}

/** Separates an error's own frames from the sites that were added to them. */
function splitSites(text: string): { ownFrames: string; sites: string[] } {
  const firstMarker = text.search(BEFORE_MARKER);
  if (firstMarker < 0) return { ownFrames: text, sites: [] };
  const sites = text.slice(firstMarker).split(BEFORE_MARKER);
  return { ownFrames: text.slice(0, firstMarker), sites };
}

/** Appends a site to an error's stack, if the stack can be changed. Never throws. */
export function addSite(error: unknown, label: SiteLabel, site: Error): void {
  attempt(() => {
    // From Node 22 on, `stack` is an accessor, which freezing does not protect.
    if (!isError(error) || Object.isFrozen(error)) return;
    // This throws if a custom `Error.prepareStackTrace` returns something other than a string.
    const frames = site.stack!.split('\n').filter(isFrame);
    if (frames.length === 0) return;
    const newSite = [`\n    --- ${label} ---`, ...frames].join('\n');
    const { head, rest } = splitStack(error);
    const { ownFrames, sites } = splitSites(rest);
    const latestSites = [...sites.filter((each) => each !== newSite), newSite].slice(-MAX_SITES);
    if (!('stack' in error)) setOwnProperty(error, 'stack', '', { enumerable: false });
    error.stack = head + ownFrames + latestSites.join('');
  });
}
