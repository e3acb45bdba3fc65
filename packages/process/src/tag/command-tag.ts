import { killInputOnError, startExecution } from '../execution/start-execution.js';
import type { StartOptions } from '../options/types.js';
import { executeSync } from '../sync/run-sync.js';
import { DeferredCommand } from './deferred-command.js';
import { readTemplate } from './read-template.js';
import { addToString } from './result-text.js';
import { claimInput, extendOptions } from './tag-options.js';
import { isTemplate } from './template-text.js';
import type { CommandTag } from './types.js';

function createTag(options: StartOptions): CommandTag {
  function tag(first: unknown, ...values: unknown[]): unknown {
    if (isTemplate(first)) return new DeferredCommand(first, values, options, tag).promise;
    return createTag(extendOptions(options, first));
  }
  function start(template: unknown, ...values: unknown[]): unknown {
    const words = killInputOnError(options, () => readTemplate(template, values, options));
    claimInput(options);
    const child = startExecution<string | Uint8Array>(...words, options, start);
    child.result.then(addToString, () => undefined);
    return child;
  }
  function sync(template: unknown, ...values: unknown[]): unknown {
    const words = killInputOnError(options, () => readTemplate(template, values, options));
    return addToString(executeSync(...words, options, sync));
  }
  return Object.assign(tag, { start, sync }) as CommandTag;
}

/**
 * Runs the command in a template, with no shell. A value stays one argument whatever it holds, and
 * an array becomes several. `$(options)` returns a `$` that has those options.
 */
export const $: CommandTag = /* @__PURE__ */ createTag({});
