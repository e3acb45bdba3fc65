import { XmlError, type XmlErrorCode } from '../xml-error.js';
import { findLineStarts, positionAt } from './lines.js';

/** What the readers throw: a reason and an offset, which `locate` turns into an `XmlError`. */
export class Fault extends Error {
  constructor(
    reason: string,
    readonly offset: number,
    readonly code: XmlErrorCode = 'XML_MALFORMED',
  ) {
    super(reason);
  }
}

/** A fault for text that is not what the grammar needs at `offset`. */
export function expected(what: string, text: string, offset: number): Fault {
  const code = text.codePointAt(offset);
  const found = code === undefined ? 'the end' : JSON.stringify(String.fromCodePoint(code));
  return new Fault(`expected ${what}, found ${found}`, offset);
}

/** Reports a fault inside an entity's text at the reference, the only place that users can see. */
export function withinEntity<T>(reference: string, offset: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const named = error.message.startsWith('in entity ');
    const reason = named ? error.message : `in entity ${reference} ${error.message}`;
    throw new Fault(reason, offset, error.code);
  }
}

export function locate(fault: Fault, text: string, fileName: string | undefined): XmlError {
  const { offset } = fault;
  const { line, column } = positionAt(findLineStarts(text.slice(0, offset)), offset);
  const before = text.slice(offset - Math.min(column - 1, 50), offset);
  const after = /^[^\r\n]*/.exec(text.slice(offset, offset + 30))![0];
  const shown = (before + after).replace(/\t/g, ' ').replace(/\p{Cc}/gu, '\uFFFD');
  const excerpt = `  ${shown}\n  ${' '.repeat(before.length)}^`;
  return new XmlError(fault.code, fault.message, { fileName, line, column, excerpt });
}

/** Runs a reader of `text`, giving its faults a line, a column and an excerpt. */
export function locating<T>(text: string, fileName: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Fault ? locate(error, text, fileName) : error;
  }
}
