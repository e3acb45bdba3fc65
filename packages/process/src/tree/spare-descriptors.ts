// Reading the process table needs file descriptors. A few are held while programs run, so that their
// trees can still be found when this process has used up all the others.
import { closeSync, openSync } from 'node:fs';
import { platform } from '../platform.js';

/** /proc is read one file at a time, but starting `ps` takes pipes and an event loop of its own. */
const COUNT = { linux: 1, macos: 16, unix: 16, windows: 0 }[platform];

const held: number[] = [];

export function holdSpareDescriptors(): void {
  try {
    while (held.length < COUNT) held.push(openSync('/dev/null', 'r'));
  } catch {
    // None is free now. The next start of a program tries again.
  }
}

export function releaseSpareDescriptors(): void {
  for (const descriptor of held.splice(0)) closeSync(descriptor);
}

export function withSpareDescriptors<Result>(read: () => Result): Result {
  if (held.length === 0) return read();
  releaseSpareDescriptors();
  try {
    return read();
  } finally {
    holdSpareDescriptors();
  }
}
