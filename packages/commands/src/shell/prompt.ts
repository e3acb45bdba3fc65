import { createInterface, type CompleterResult } from 'node:readline';
import type { Io } from '../run/io.js';
import { HISTORY_SIZE } from './history.js';

/** Asks for lines at a terminal. Between lines it releases the terminal, so that commands can use it. */
export class Prompt {
  readonly #io: Io;
  readonly #complete: (line: string) => Promise<CompleterResult>;
  /** Complete lines that have not been returned yet. Pasting can enter several at once. */
  readonly #queuedLines: string[] = [];
  /** The text after the last line break of a paste, which the next prompt starts with. */
  #unfinishedLine = '';
  #hasEnded = false;

  constructor(io: Io, complete: (line: string) => Promise<CompleterResult>) {
    this.#io = io;
    this.#complete = complete;
  }

  /** Returns the next line, or `undefined` after Ctrl+D or an interrupt from outside. */
  async ask(prompt: string, history: readonly string[]): Promise<string | undefined> {
    // A command may have read the terminal directly, up to the end of its input.
    this.#hasEnded ||= !this.#io.stdin().readable;
    if (this.#queuedLines.length === 0 && !this.#hasEnded) await this.#read(prompt, history);
    return this.#queuedLines.shift();
  }

  discardQueued(): void {
    this.#queuedLines.length = 0;
    this.#unfinishedLine = '';
  }

  #read(prompt: string, history: readonly string[]): Promise<void> {
    const { stdout, stdin, interrupt } = this.#io;
    const editor = createInterface({
      input: stdin(),
      output: stdout as NodeJS.WritableStream,
      terminal: true,
      prompt,
      history: [...history],
      historySize: HISTORY_SIZE,
      completer: (line: string, done: (error: null, result: CompleterResult) => void) =>
        void this.#complete(line).then(
          (result) => done(null, result),
          () => done(null, [[], line]),
        ),
    });
    let hasAnswer = false;
    editor.on('line', (line) => {
      this.#queuedLines.push(line);
      if (this.#queuedLines.length > 1) return;
      // The other lines of a paste arrive synchronously, so the editor is closed only after them.
      void Promise.resolve().then(() => {
        hasAnswer = true;
        this.#unfinishedLine = editor.line;
        editor.close();
      });
    });
    editor.on('SIGINT', () => {
      editor.write(null, { name: 'end' });
      stdout.write(editor.line ? '^C\n' : '^C  (type exit or press Ctrl+D to quit)\n');
      hasAnswer = true;
      this.discardQueued();
      this.#queuedLines.push('');
      editor.close();
    });
    editor.on('SIGCONT', () => editor.prompt(true));
    editor.prompt();
    editor.write(this.#unfinishedLine);
    this.#unfinishedLine = '';

    return new Promise((resolve) => {
      editor.on('close', () => {
        this.#hasEnded = !hasAnswer;
        if (!hasAnswer) stdout.write('\n');
        // This is deferred because `subscribe` can call its listener before it returns.
        void Promise.resolve().then(() => unsubscribe());
        resolve();
      });
      const unsubscribe = interrupt.subscribe(() => editor.close());
    });
  }
}
