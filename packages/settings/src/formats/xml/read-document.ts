// The format is described in docs/settings/xml.md.
import type { XmlElement } from '@keelkit/xml';
import type { Entry, SectionTable } from '../../layers/layer.js';
import { foldCase, MAX_SECTION_DEPTH } from '../../names.js';
import { malformedError, refusedFileError } from '../file-errors.js';
import type { Origin } from '../format.js';
import { classNameOf, isSettingsClass, readSetting } from './dot-net.js';
import { childrenNamed, isNamed, readAttribute } from './elements.js';
import { isEncrypted } from './encryption.js';
import { Includes, type EntryList } from './includes.js';

interface StoredEntry extends Entry {
  readonly source: XmlElement;
}

/** A section's values, and the elements that hold them, which an edit needs. */
export interface StoredTable extends SectionTable {
  readonly entries: Map<string, StoredEntry>;
  readonly sections: Map<string, StoredTable>;
  /** The elements of this file that hold its entries, in the order that they were read. */
  readonly lists: XmlElement[];
  /** For each folded key, every element that names it, in this file or an included one. */
  readonly elementsByKey: Map<string, XmlElement[]>;
}

function createTable(name: string): StoredTable {
  return { name, entries: new Map(), sections: new Map(), lists: [], elementsByKey: new Map() };
}

function childOf({ sections }: StoredTable, name: string): StoredTable {
  if (!sections.has(foldCase(name))) sections.set(foldCase(name), createTable(name));
  return sections.get(foldCase(name))!;
}

/** A file's last mention overrides all that its earlier ones did, so only that one is read. */
function keepLastMentions(lists: readonly EntryList[]): EntryList[] {
  const lastIndex = new Map(lists.map(({ list }, index) => [list, index]));
  return lists.filter(({ list }, index) => lastIndex.get(list) === index);
}

export class DocumentReader {
  readonly root = createTable('');
  readonly includes: ReadonlyMap<string, Uint8Array | undefined>;
  /** The encrypted elements, in this file and in included ones. */
  readonly encrypted: EntryList[] = [];
  readonly #origin: Origin;
  /** For each table, the lists to read, in order. */
  readonly #lists = new Map<StoredTable, EntryList[]>();

  /**
   * Reads the entries under `element`. A later entry overrides an earlier one. This package's native
   * elements are read after .NET's, so a save can always override a .NET value.
   */
  constructor(element: XmlElement, origin: Origin) {
    this.#origin = origin;
    const { root } = this;
    const includes = new Includes(origin);
    this.includes = includes.contents;
    for (const list of childrenNamed(element, 'appSettings'))
      this.#add(root, list, includes.resolveAppSettings(list));
    const userGroups = childrenNamed(element, 'userSettings');
    for (const group of [...childrenNamed(element, 'applicationSettings'), ...userGroups]) {
      // A <userSettings> is also a list of entries, and is checked with those below.
      if (!isNamed(group, 'userSettings')) this.#noteIfEncrypted(group, origin.file);
      for (const list of group.children) {
        if (isSettingsClass(list))
          this.#add(childOf(root, classNameOf(list)), list, includes.resolveClass(list));
        else this.#noteIfEncrypted(list, origin.file);
      }
    }
    for (const list of userGroups) this.#addNative(root, list, 0);
    for (const [table, lists] of this.#lists) {
      for (const { list, file } of keepLastMentions(lists)) this.#readEntries(table, list, file);
    }
  }

  #noteIfEncrypted(list: XmlElement, file: string): void {
    if (isEncrypted(list)) this.encrypted.push({ list, file });
  }

  #add(table: StoredTable, element: XmlElement, resolved: readonly EntryList[]): void {
    table.lists.push(element);
    if (!this.#lists.has(table)) this.#lists.set(table, []);
    this.#lists.get(table)!.push(...resolved);
  }

  #addNative(table: StoredTable, list: XmlElement, depth: number): void {
    const { file } = this.#origin;
    if (depth > MAX_SECTION_DEPTH) {
      const reason = `it nests more than ${MAX_SECTION_DEPTH} sections`;
      throw refusedFileError(file, list.position, reason);
    }
    this.#add(table, list, [{ list, file }]);
    for (const sections of childrenNamed(list, 'sections')) {
      if (isSettingsClass(sections)) continue;
      for (const section of childrenNamed(sections, 'section'))
        this.#addNative(childOf(table, requireName(file, section, 'name')), section, depth + 1);
    }
  }

  #readEntries({ entries, elementsByKey }: StoredTable, list: XmlElement, file: string): void {
    const { layer } = this.#origin;
    this.#noteIfEncrypted(list, file);
    const isUserGroup = isNamed(list, 'userSettings');
    for (const element of list.children) {
      const elementName = foldCase(element.localName);
      if (!ENTRY_ELEMENTS.has(elementName) || (isUserGroup && isSettingsClass(element))) continue;
      if (elementName === 'clear') {
        entries.clear();
        continue;
      }
      const isDotNet = elementName === 'setting';
      const key = requireName(file, element, isDotNet ? 'name' : 'key');
      const folded = foldCase(key);
      const earlier = elementsByKey.get(folded);
      if (earlier) earlier.push(element);
      else elementsByKey.set(folded, [element]);
      if (elementName === 'remove') {
        entries.delete(folded);
        continue;
      }
      const text = isDotNet ? readSetting(element) : readValue(file, element);
      entries.set(folded, { key, text, layer, file, source: element, isDotNet, value: undefined });
    }
  }
}

const ENTRY_ELEMENTS = new Set(['add', 'remove', 'clear', 'setting']);

export function isEntry({ localName }: XmlElement): boolean {
  return ENTRY_ELEMENTS.has(foldCase(localName));
}

/**
 * Returns an entry's value. An entry with no `value` attribute is empty, unless it has text or
 * another attribute: that is probably a misspelt or misplaced value, and is an error.
 */
function readValue(file: string, element: XmlElement): string {
  const value = readAttribute(element, 'value');
  if (value !== undefined) return value;
  // .NET allows its lock attributes on any element.
  const names = element.getAttributeNames().filter((name) => !/^(key$|lock|xmlns$)|:/i.test(name));
  if (names.length === 0 && element.textContent.trim() === '') return '';
  throw malformedError(file, element.position, `this <${element.localName}> has no value="…"`);
}

function requireName(file: string, element: XmlElement, attribute: 'key' | 'name'): string {
  // In .NET's settings classes, <remove> has the attribute "name" instead of "key".
  const name =
    readAttribute(element, attribute) ??
    (isNamed(element, 'remove') && readAttribute(element, 'name'));
  if (name) return name;
  throw malformedError(file, element.position, `this <${element.localName}> has no ${attribute}`);
}
