import type { Dtd } from '../dtd/dtd.js';
import { Budget } from '../dtd/expansion.js';
import { readDoctype } from '../dtd/read-doctype.js';
import { Scope } from '../namespaces/scope.js';
import { describeCharacter, findIllegalCharacter, skipSpace } from '../syntax/characters.js';
import { readDeclaration } from '../syntax/declaration.js';
import { expected, Fault, locating } from '../syntax/fault.js';
import { remarkEnd } from '../syntax/markup.js';
import { XmlError } from '../xml-error.js';
import { checkContent, checkElement, strayTag } from './check-content.js';
import { findElements } from './find-elements.js';
import type { Settings } from './options.js';
import { Source } from './source.js';

export interface ParsedDocument {
  readonly source: Source;
  /** The start and end of each of the document's own children. */
  readonly children: readonly (readonly [number, number])[];
}

export function assertSize(size: number, { maxSize, fileName = 'XML' }: Settings): void {
  if (size <= maxSize) return;
  throw new XmlError(
    'XML_LIMIT',
    `Cannot parse ${fileName}: its size, ${size}, is over the limit of ${maxSize}; raise maxSize to allow it`,
  );
}

function checkCharacters(text: string): void {
  const offset = findIllegalCharacter(text);
  if (offset < 0) return;
  const character = describeCharacter(text.charCodeAt(offset));
  const isUtf16 = /^\uFFFD{0,2}(<\0|\0<)/.test(text.slice(0, 4));
  const hint = isUtf16 ? '; this looks like UTF-16 that was read as UTF-8, so pass the bytes' : '';
  throw new Fault(`XML cannot hold the character ${character}${hint}`, offset);
}

/** Checks a whole document. No node is built yet. */
export function parseDocument(text: string, settings: Settings): ParsedDocument {
  return locating(text, settings.fileName, () => {
    checkCharacters(text);
    const budget = new Budget(settings.maxEntityExpansion);
    const declaration = readDeclaration(text, settings.lenient);
    const children: [number, number][] = [];
    let offset = declaration.end;

    function take(end: number): void {
      children.push([offset, end]);
      offset = end;
    }
    function takeRemarks(): void {
      for (;;) {
        offset = skipSpace(text, offset);
        const end = remarkEnd(text, offset);
        if (end === offset) return;
        take(end);
      }
    }

    takeRemarks();
    let dtd: Dtd | undefined;
    if (text.startsWith('<!DOCTYPE', offset)) {
      dtd = readDoctype(text, offset, declaration.standalone, budget);
      take(offset + dtd.text.length);
      takeRemarks();
    }
    if (text.length < 1000 && /^[^<\n{]*\.\w+$/.test(text)) {
      throw new Fault("this looks like a file's name; pass the file's content", 0);
    }
    if (text[offset] !== '<') throw expected('the root element', text, offset);
    const source = new Source(text, findElements(text, offset, settings.maxDepth), dtd, false);
    if (source.elements.count === 0 || source.elements.start(0) !== offset) {
      throw strayTag(text, offset);
    }
    take(checkElement(source, 0, { scope: Scope.root, depth: 0 }, { settings, budget }));
    takeRemarks();
    if (/^<[/!]/.test(text.slice(offset, offset + 2))) throw strayTag(text, offset);
    if (offset < text.length) {
      const found = text[offset] === '<' ? 'a second root element' : 'text';
      throw new Fault(`found ${found} after the root element has ended`, offset);
    }
    return { source, children };
  });
}

/** Checks the content of an element that has the given namespaces in scope. */
export function parseContent(
  text: string,
  scope: Scope,
  dtd: Dtd | undefined,
  settings: Settings,
): Source {
  assertSize(text.length, settings);
  return locating(text, settings.fileName, () => {
    checkCharacters(text);
    const source = new Source(text, findElements(text, 0, settings.maxDepth), dtd, false);
    const budget = new Budget(settings.maxEntityExpansion);
    checkContent(source, { scope, depth: 0 }, { settings, budget });
    return source;
  });
}
