// Builds `all`. Each stream is decoded and masked on its own, because the other stream's output can
// arrive in the middle of a character or a secret.
import type { OutputStreamName } from '../options/types.js';
import type { HeldText, Secrets } from '../secrets/secrets.js';
import type { Decoder } from './decoder.js';
import type { OutputLog } from './output-log.js';

interface StreamState {
  readonly decoder: Decoder;
  held: HeldText;
  /** Starting at an odd offset would garble all of a UTF-16 text. */
  bytesToSkip: number;
}

/** Returns the text of both streams in the order of arrival, from at most the last `maxBytes`. */
export function interleave(
  log: OutputLog,
  createDecoder: () => Decoder,
  { secrets, maxBytes, wasCut }: { secrets: Secrets; maxBytes: number; wasCut: boolean },
): string {
  const chunks = log.keptChunks(maxBytes);
  function stateOf(name: OutputStreamName): StreamState {
    let dropped = log.sizes[name];
    for (const { stream, bytes } of chunks) if (stream === name) dropped -= bytes.length;
    const held = { text: '', covered: dropped > 0 ? secrets.coveredAfterCut : 0 };
    return { decoder: createDecoder(), held, bytesToSkip: dropped % 2 };
  }

  const states = { stdout: stateOf('stdout'), stderr: stateOf('stderr') };
  let all = '';
  for (const { stream, bytes } of chunks) {
    const state = states[stream];
    const text = state.held.text + state.decoder.write(bytes.subarray(state.bytesToSkip));
    const { shown, held } = secrets.maskPart({ text, covered: state.held.covered });
    state.held = held;
    state.bytesToSkip = 0;
    all += shown;
  }
  for (const { decoder, held } of [states.stdout, states.stderr]) {
    all += secrets.maskRest({ text: held.text + decoder.end(), covered: held.covered }, wasCut);
  }
  return secrets.mask(all);
}
