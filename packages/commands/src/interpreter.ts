import { basename, extname } from 'node:path';
import { inspect } from 'node:util';
import { formatHelp } from './help.js';
import type { Description, PlainDescription } from './model/description.js';
import { isGroup, readProgram, type Command, type Program } from './model/model.js';
import { printResult, writeLine, type OutputStream } from './output.js';
import { Request } from './parse-argv.js';
import { UserError } from './user-error.js';

/** Wraps every command. `next` runs it; what the filter returns is printed as the result. */
export type Filter = (
  call: { readonly command: string; readonly args: readonly unknown[] },
  next: () => Promise<unknown>,
) => unknown;

export interface CliOptions<T> {
  /** The program's name in help. Default: the script's file name, without its extension. */
  readonly name?: string | undefined;
  readonly description?: Description<T> | undefined;
  /** The first is outermost. */
  readonly filters?: readonly Filter[] | undefined;
  readonly stdout?: OutputStream | undefined;
  readonly stderr?: OutputStream | undefined;
}

function scriptName(): string {
  const script = process.argv[1] ?? 'cli';
  return basename(script, extname(script));
}

/** Runs an object's methods as commands. Its string, number and boolean properties are options. */
export class CommandInterpreter<T extends object = object> {
  readonly #target: T;
  readonly #program: Program;
  readonly #filters: readonly Filter[];
  readonly #stdout: OutputStream;
  readonly #stderr: OutputStream;

  constructor(target: T, options: CliOptions<NoInfer<T>> = {}) {
    if (Object(target) !== target) throw new TypeError('The commands must be an object or a class');
    const description = (options.description ?? {}) as PlainDescription;
    this.#target = target;
    this.#program = readProgram(options.name ?? scriptName(), target, description);
    this.#filters = options.filters ?? [];
    this.#stdout = options.stdout ?? process.stdout;
    this.#stderr = options.stderr ?? process.stderr;
  }

  /** Runs one command line, and gives the exit code: 0, 1 for a failure, 2 for wrong usage. */
  async run(argv: readonly string[]): Promise<number> {
    const request = new Request(this.#program);
    let hint = true;
    try {
      request.read(argv);
      const { subject, path, values } = request;
      if (request.wantsHelp || isGroup(subject)) {
        const asked = request.wantsHelp || path.length === 0;
        await writeLine(
          asked ? this.#stdout : this.#stderr,
          formatHelp(this.#program, subject, path),
        );
        return asked ? 0 : 2;
      }
      const args = request.bind(subject);
      hint = false;
      for (const option of this.#program.options) {
        if (values.has(option)) Reflect.set(this.#target, option.property, values.get(option));
      }
      await printResult(this.#stdout, await this.#call(subject, path.join(' '), args, 0));
      return 0;
    } catch (error) {
      const help = [this.#program.name, 'help', ...request.path].join(' ');
      const isUsers = error instanceof UserError;
      const text = isUsers ? error.message + (hint ? ` See "${help}".` : '') : inspect(error);
      await writeLine(this.#stderr, text);
      return isUsers ? error.exitCode : 1;
    }
  }

  async #call(command: Command, name: string, args: unknown[], depth: number): Promise<unknown> {
    const filter = this.#filters[depth];
    const next = (): Promise<unknown> => this.#call(command, name, args, depth + 1);
    return await (filter ? filter({ command: name, args }, next) : command.call(args));
  }
}

/** The whole program: runs `process.argv` and sets `process.exitCode`. It never calls `exit`. */
export async function runCli<T extends object>(
  target: T,
  options?: CliOptions<NoInfer<T>>,
): Promise<void> {
  const exitCode = await new CommandInterpreter(target, options).run(process.argv.slice(2));
  // On success, a code that the command set for itself stands.
  if (exitCode !== 0) process.exitCode = exitCode;
}
