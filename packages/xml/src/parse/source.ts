import type { Dtd } from '../dtd/dtd.js';
import { convertLineEnds } from '../syntax/characters.js';
import { findLineStarts, positionAt } from '../syntax/lines.js';
import type { XmlPosition } from '../xml-error.js';
import type { ElementTable } from './element-table.js';

/** A checked text, from which nodes are built when first read, and written while untouched. */
export class Source {
  /** The namespaces that an element declares, by its index. */
  readonly declarations = new Map<number, ReadonlyMap<string, string>>();
  /** Only a lenient parse lets one through. */
  hasUndeclaredPrefix = false;
  #lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    readonly elements: ElementTable,
    readonly dtd: Dtd | undefined,
    /** An entity's text: a carriage return in it is data, not a line end. */
    readonly isEntity: boolean,
  ) {}

  /** A slice with its line ends as a parser must report them. */
  read(start: number, end: number): string {
    const slice = this.text.slice(start, end);
    return this.isEntity ? slice : convertLineEnds(slice, '\n');
  }

  position(offset: number): XmlPosition | undefined {
    if (this.isEntity) return undefined;
    return positionAt((this.#lineStarts ??= findLineStarts(this.text)), offset);
  }
}
