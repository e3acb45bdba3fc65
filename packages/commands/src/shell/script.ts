import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { setImmediate as nextEventLoopTurn } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Interrupt, UserError, reportError } from '../core.js';
import { isBytes, isUrl } from '../core.js';
import type { ScriptOptions } from '../options.js';
import type { Engine } from '../run/engine.js';
import type { Io, Session } from '../run/io.js';
import type { Chunks } from './decode.js';
import { fileError } from './files.js';
import { readLines } from './read-lines.js';
import { runLine } from './run-line.js';

const MAX_DEPTH = 32;
const LINES_PER_EVENT_LOOP_TURN = 64;

type Script = string | Uint8Array | URL | Chunks | { readonly file: string };

interface RunScriptOptions extends ScriptOptions {
  /**
   * Set for a REPL without a terminal. Its failures have no line number, and do not change the exit
   * code.
   */
  readonly isRepl?: boolean;
}

function fileOf(script: Script): string | undefined {
  if (isUrl(script)) return fileURLToPath(script);
  return typeof script === 'object' && 'file' in script ? script.file : undefined;
}

/**
 * Decoding turns invalid bytes into U+FFFD. A comment may contain them, but no command may receive
 * them.
 */
function hasInvalidText(line: string): boolean {
  const withoutComment = line.replace(/(^|\s)#[^"']*$|^\s*#.*/, '');
  return /[\ufffd\0]/.test(withoutComment);
}

/** Waits for the next line. The read itself cannot be cancelled, so an interrupt only ends the wait. */
async function nextLine(
  lines: AsyncGenerator<string>,
  parent: Interrupt,
): Promise<string | undefined> {
  const interrupt = new Interrupt(parent);
  try {
    const step = await interrupt.race(lines.next());
    return step.done ? undefined : step.value;
  } finally {
    interrupt.close();
  }
}

export function openSession(parent: Session | undefined, kind: 'repl' | 'script'): Session {
  const depth = (parent?.depth ?? 0) + 1;
  if (depth > MAX_DEPTH)
    throw new UserError(`Scripts are nested more than ${MAX_DEPTH} deep; does one run itself?`);
  return { depth, isScript: kind === 'script', exitCode: undefined };
}

export async function runScript(
  engine: Engine,
  script: Script,
  options: RunScriptOptions,
  outerIo: Io,
): Promise<number> {
  const file = fileOf(script);
  const isInMemory = typeof script === 'string' || isBytes(script);
  const isStdin = !isInMemory && file === undefined && script === outerIo.stdin();
  const name = options.name ?? file ?? (isStdin ? 'stdin' : 'script');
  let io = outerIo;
  let lines: AsyncGenerator<string> | undefined;
  let firstFailureCode = 0;
  try {
    await engine.readEnvironment(outerIo);
    const session = openSession(outerIo.session, options.isRepl ? 'repl' : 'script');
    // If the script comes from stdin, its commands get an empty stdin, so that they cannot consume its lines.
    const stdin = isStdin ? () => Readable.from([]) : outerIo.stdin;
    if (file !== undefined) lines = readLines(createReadStream(file));
    else lines = readLines(isInMemory ? [script] : (script as Chunks));

    for (let lineNumber = 1; session.exitCode === undefined; lineNumber++) {
      const line = await nextLine(lines, outerIo.interrupt).catch((cause: unknown) => {
        if (cause instanceof UserError) throw cause;
        // This error names its own line, so it must not get the previous line's prefix.
        io = outerIo;
        throw fileError('read', lineNumber > 1 ? `${name}, line ${lineNumber}` : name, cause);
      });
      if (line === undefined) break;
      const errorPrefix = options.isRepl ? '' : `${name}:${lineNumber}: `;
      io = { ...outerIo, stdin, session, errorPrefix, scope: 'nested' };
      const exitCode =
        typeof script !== 'string' && hasInvalidText(line)
          ? await reportError(
              new UserError('This line is not valid text; save the script as UTF-8.'),
              io,
            )
          : await runLine(engine, line, io);
      if (exitCode !== 0 && (outerIo.interrupt.failure || !options.keepGoing)) return exitCode;
      if (!options.isRepl) firstFailureCode ||= exitCode;
      // Lines can run without a turn of the event loop, and Ctrl+C is delivered only in such a turn.
      if (lineNumber % LINES_PER_EVENT_LOOP_TURN === 0) await nextEventLoopTurn();
    }
    return session.exitCode || firstFailureCode;
  } catch (error) {
    return await reportError(error, io);
  } finally {
    void lines?.return(undefined).catch(() => undefined);
  }
}
