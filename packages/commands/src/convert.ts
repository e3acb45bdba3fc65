import type { Input } from './model/model.js';
import { usageError } from './user-error.js';

const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

export function looksLikeNumber(text: string): boolean {
  return NUMBER.test(text);
}

/** The value that a word stands for. `label` names the input as the user would. */
export function convert(text: string, { type, choices }: Input, label: string): unknown {
  function refuse(expected: string): never {
    throw usageError(`${label} must be ${expected}, not ${JSON.stringify(text)}.`);
  }

  if (type === 'boolean') {
    if (/^(true|yes|on|1)$/i.test(text)) return true;
    return /^(false|no|off|0)$/i.test(text) ? false : refuse('true or false');
  }
  if (type === 'number') {
    const number = Number(text);
    if (!looksLikeNumber(text) || !Number.isFinite(number)) refuse('a number');
    const losesDigits = /^[-+]?\d+$/.test(text) && !Number.isSafeInteger(number);
    return losesDigits ? refuse(`a number within ±${Number.MAX_SAFE_INTEGER}`) : number;
  }
  if (!choices || choices.includes(text)) return text;
  const choice = choices.find((each) => each.toLowerCase() === text.toLowerCase());
  return choice ?? refuse(`one of ${choices.join(', ')}`);
}
