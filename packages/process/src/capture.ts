import { StringDecoder } from 'node:string_decoder';

/** Gathers one stream's text, and finds its lines wherever the chunks happen to end. */
export class Capture {
  text = '';
  readonly #decoder = new StringDecoder('utf8');
  readonly #onLine: ((text: string) => void) | undefined;
  #partial = '';

  constructor(onLine: ((text: string) => void) | undefined) {
    this.#onLine = onLine;
  }

  write(chunk: Buffer): void {
    this.#add(this.#decoder.write(chunk));
  }

  end(): void {
    this.#add(this.#decoder.end());
    if (this.#partial) this.#onLine!(this.#partial);
  }

  #add(text: string): void {
    this.text += text;
    if (!this.#onLine) return;
    let start = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      const line = this.#partial + text.slice(start, end);
      this.#partial = '';
      start = end + 1;
      this.#onLine(line.endsWith('\r') ? line.slice(0, -1) : line);
    }
    this.#partial += text.slice(start);
  }
}
