import { isError } from '../kinds.js';
import { ParseError } from './errors.js';

/** The type of the `onError` option. */
export type ErrorHandlerFunction = (
  level: 'warning' | 'error' | 'fatalError',
  message: string,
  context: { readonly locator: { lineNumber: number; columnNumber: number } },
) => void;

type Level = Parameters<ErrorHandlerFunction>[0];

interface Place {
  readonly line: number | undefined;
  readonly column: number | undefined;
}

/** Pass this as `onError` to make the parse throw at an error that it could go on from. */
export function onErrorStopParsing(level?: string): void {
  if (level === 'error') throw new Error('onErrorStopParsing');
}

/** Pass this as `onError` to make the parse throw at any problem. */
export function onWarningStopParsing(): never {
  throw new Error('onWarningStopParsing');
}

function toLocator(place: Place | undefined): { lineNumber: number; columnNumber: number } {
  return { lineNumber: place?.line ?? 0, columnNumber: place?.column ?? 0 };
}

/** Reports the problems of one parse, as xmldom does. */
export class Reporter {
  constructor(private readonly onError: ErrorHandlerFunction | undefined) {}

  report(level: Level, message: string, place?: Place): void {
    const locator = toLocator(place);
    if (!this.onError) {
      // The caller gets a fatal error as an exception. The others would be lost.
      if (level === 'fatalError') return;
      console.error(`[xmldom ${level}] ${message} (line ${locator.lineNumber})`);
      return;
    }
    try {
      this.onError(level, message, { locator });
    } catch (error) {
      const cause = isError(error) ? error : undefined;
      throw new ParseError(`${message}\nonError threw ${String(error)}`, locator, cause);
    }
  }

  fail(message: string, place?: Place, cause?: Error): never {
    this.report('fatalError', message, place);
    throw new ParseError(message, toLocator(place), cause);
  }
}
