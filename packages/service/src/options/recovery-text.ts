import { invalid } from '../service-error.js';
import { recoveryType, type FailureAction } from './service-options.js';
import { duration } from './values.js';

/** Reads the notation of `sc failure`: `restart/5000/run/60000`. An empty action is none. */
export function parseRecoveryActions(text: string, label: string): FailureAction[] {
  const parts = text.split('/').map((part) => part.trim());
  if (parts.length % 2 === 1 && parts.at(-1) === '') parts.pop();
  const actions: FailureAction[] = [];
  for (let at = 0; at < parts.length; at += 2) {
    const type = recoveryType(parts[at]!.replace(/^(""|)$/, 'none'), `Each action in ${label}`);
    const delay = parts[at + 1] ?? (type === 'none' ? '0' : '');
    if (!/^\d+$/.test(delay)) {
      throw invalid(`In ${label}, ${type} needs a delay in milliseconds, as in ${type}/5000.`);
    }
    actions.push({ type, delayMs: duration()(Number(delay), label) });
  }
  return actions;
}
