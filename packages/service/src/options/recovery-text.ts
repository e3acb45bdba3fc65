import { DEFAULT_DELAY_MS, recoveryType, type FailureAction } from './service-options.js';
import { duration } from './values.js';

/**
 * Reads the notation of `sc failure`: `restart/5000/run/60000`. An empty action is none, and a delay can be
 * left out.
 */
export function parseRecoveryActions(text: string, label: string): FailureAction[] {
  const parts = text.split('/').map((part) => part.trim());
  if (parts.at(-1) === '') parts.pop();
  const actions: FailureAction[] = [];
  for (let at = 0; at < parts.length; at++) {
    const type = recoveryType(parts[at]!.replace(/^(""|)$/, 'none'), `Each action in ${label}`);
    const delay = /^\d+$/.test(parts[at + 1] ?? '') ? Number(parts[++at]) : DEFAULT_DELAY_MS;
    actions.push({ type, delayMs: duration()(delay, label) });
  }
  return actions;
}
