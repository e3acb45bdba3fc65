import type { Decoder } from './decoder.js';
import type { Output } from './output.js';
import { NOTHING_HELD, type HeldText, type Secrets } from '../secrets/secrets.js';

/**
 * Masks the secrets in one stream of chunks. It holds back only what could be the start of a secret,
 * so that a prompt still shows at once.
 */
export class ChunkMasker {
  readonly #output: Output;
  /** UTF-8 is not decoded, so that invalid bytes pass unchanged. Other encodings become UTF-8. */
  readonly #decoder: Decoder | undefined;
  #held = NOTHING_HELD;

  constructor(output: Output) {
    this.#output = output;
    this.#decoder = output.isUtf8 ? undefined : output.createDecoder();
  }

  /** Returns the bytes that can be shown so far. */
  write(bytes: Buffer): Buffer {
    if (!this.#output.secrets.hasAny) return bytes;
    const added = this.#decoder ? this.#decoder.write(bytes) : bytes.toString('latin1');
    const { shown, held } = this.#secrets.maskPart(this.#takeHeld(added));
    this.#held = held;
    return this.#encode(shown);
  }

  /** Returns the remaining bytes. */
  end(): Buffer {
    if (!this.#output.secrets.hasAny) return Buffer.alloc(0);
    const rest = this.#takeHeld(this.#decoder?.end() ?? '');
    return this.#encode(this.#secrets.maskRest(rest, this.#output.isUnfinished));
  }

  /** This is not cached, because a run gains secrets when it becomes part of a pipe. */
  get #secrets(): Secrets {
    return this.#decoder ? this.#output.secrets : this.#output.secrets.asBytes;
  }

  #takeHeld(added: string): HeldText {
    const { text, covered } = this.#held;
    this.#held = NOTHING_HELD;
    return { text: text + added, covered };
  }

  #encode(text: string): Buffer {
    return Buffer.from(text, this.#decoder ? 'utf8' : 'latin1');
  }
}
