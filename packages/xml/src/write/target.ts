import { countBelow } from '../count-below.js';
import type { XmlDocument } from '../dom/document.js';
import type { Layout } from '../dom/layout.js';
import type { Dtd } from '../dtd/dtd.js';
import type { Source } from '../parse/source.js';
import { convertLineEnds, describeCharacter } from '../syntax/characters.js';
import { XmlError } from '../xml-error.js';

/** A `part` is a node's own `outerXml`, read without its document's DOCTYPE. */
export type Purpose = 'part' | 'text' | 'bytes';

const nonAscii = /[^\0-\x7F]/gu;

/** What one output can hold, and which spellings are still right in it. */
export class Target {
  readonly layout: Layout;
  readonly dtd: Dtd | undefined;
  readonly isPart: boolean;
  readonly lenient: boolean;
  /** Absent if the output holds all of Unicode. */
  readonly holds: ((character: string) => boolean) | undefined;
  readonly #unheld = new Map<Source, number[]>();

  constructor(document: XmlDocument, purpose: Purpose) {
    this.layout = document._layout;
    this.isPart = purpose === 'part';
    this.dtd = this.isPart ? undefined : document.doctype?._dtd;
    this.lenient = document._settings.lenient;
    this.holds = purpose === 'bytes' ? this.layout.codec.holds : undefined;
  }

  /** Whether whole elements of a text can be copied as they are, namespaces aside. */
  acceptsMarkupOf(source: Source): boolean {
    if (source.isEntity || (source.hasUndeclaredPrefix && !this.lenient)) return false;
    return source.dtd === this.dtd || (!source.dtd?.shapesContent && !this.dtd?.defaults.size);
  }

  /** Text from any source but the document's own takes the document's line ends. */
  adapt(text: string, source: Source | undefined): string {
    if (source && source === this.layout.source) return text;
    return convertLineEnds(text, this.layout.lineEnd);
  }

  trySlice(source: Source, start: number, end: number): string | undefined {
    if (this.holds && this.#firstUnheld(source, start) < end) return undefined;
    return this.adapt(source.text.slice(start, end), source);
  }

  /** Each source is searched once, or nested elements would search the same text again. */
  #firstUnheld(source: Source, start: number): number {
    let offsets = this.#unheld.get(source);
    if (!offsets) {
      offsets = [];
      for (const match of source.text.matchAll(nonAscii)) {
        if (!this.holds!(match[0])) offsets.push(match.index);
      }
      this.#unheld.set(source, offsets);
    }
    return offsets[countBelow(offsets, start)] ?? Infinity;
  }

  /** Replaces each character that the encoding cannot hold. */
  replaceUnheld(text: string, replace: (character: string) => string): string {
    const { holds } = this;
    return holds ? text.replace(nonAscii, (each) => (holds(each) ? each : replace(each))) : text;
  }

  /** For text that has no way to escape a character. */
  literal(text: string, kind: string): string {
    return this.replaceUnheld(text, (character) => {
      const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
      throw new XmlError(
        'XML_UNENCODABLE',
        `Cannot write the ${kind} ${JSON.stringify(shown)} in ${this.layout.codec.name}, ` +
          `which has no "${character}" (${describeCharacter(character.codePointAt(0)!)})`,
      );
    });
  }
}
