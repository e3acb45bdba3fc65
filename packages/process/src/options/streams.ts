import type { OutputStreamName, StartOptions } from './types.js';

export type StreamMode = 'pipe' | 'inherit' | 'ignore';

export const inputModeOf = ({ stdin, input }: StartOptions): StreamMode =>
  stdin ?? (input === undefined ? 'ignore' : 'pipe');

export const outputModeOf = (options: StartOptions, stream: OutputStreamName): StreamMode =>
  options[stream] ?? (options.interactive ? 'inherit' : (options.output ?? 'pipe'));

/** Whether this process reads at least one of the program's streams. */
export const readsOutput = (options: StartOptions): boolean =>
  outputModeOf(options, 'stdout') === 'pipe' || outputModeOf(options, 'stderr') === 'pipe';

/** Names the option that keeps a stream from being read, for a message. */
export function optionThatHides(options: StartOptions, stream: OutputStreamName): string {
  if (options.interactive) return 'interactive: true';
  return options[stream] ? `${stream}: '${options[stream]}'` : "output: 'inherit'";
}
