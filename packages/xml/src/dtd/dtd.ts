import type { Source } from '../parse/source.js';

export interface Entity {
  readonly name: string;
  /** Absent for an external entity, which is never read. */
  readonly text: string | undefined;
  /** Declared with NDATA: not XML, so it cannot be referred to. */
  readonly unparsed: boolean;
  /** Its text, once that has been checked as content. */
  source?: Source;
}

/** An entity together with all that it refers to. */
export interface Measure {
  readonly size: number;
  readonly nesting: number;
  readonly hasMarkup: boolean;
}

export type AttributeType = 'CDATA' | 'ID' | 'other';

/** A DOCTYPE, and what its internal subset declares. */
export class Dtd {
  text = '';
  name = '';
  publicId = '';
  systemId = '';
  internalSubset: string | null = null;
  /** Declarations may exist that were not read, so an unknown entity is no error. */
  isIncomplete = false;
  readonly entities = new Map<string, Entity>();
  readonly measures = new Map<Entity, Measure>();
  /** By element name, then attribute name. */
  readonly attributes = new Map<string, Map<string, AttributeType>>();
  readonly defaults = new Map<string, Map<string, string>>();

  /** Whether a text can mean something else under this DOCTYPE than under none. */
  get shapesContent(): boolean {
    return this.isIncomplete || this.entities.size > 0 || this.attributes.size > 0;
  }
}
