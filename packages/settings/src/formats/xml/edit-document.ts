// Applies changes to a parsed file, and leaves everything else in the file as it is.
import { copyNodes, removeNodes, type CopyOptions, type XmlElement } from '@keelkit/xml';
import type { Change } from '../../layers/layer.js';
import { foldCase, type SectionPath } from '../../names.js';
import { hasConfigSource, isSettingsClass, writeSetting } from './dot-net.js';
import { addChild, childrenNamed, createElementFor, isNamed, writeAttribute } from './elements.js';
import { isEncrypted } from './encryption.js';
import { isEntry, type StoredTable } from './read-document.js';

function createEntry(
  list: XmlElement,
  elementName: 'add' | 'remove',
  key: string,
  text = '',
): XmlElement {
  let element = createElementFor(list, elementName);
  if (/^[[{].*"/s.test(text)) {
    // JSON in single quotes needs no &quot;. Only the parser can create an attribute with them.
    element.innerXml = `<${element.tagName} key="" value='' />`;
    element = element.firstElementChild!;
  }
  element.setAttribute('key', key);
  if (elementName === 'add') element.setAttribute('value', text);
  return element;
}

/**
 * New entries go after the existing entries, so that they override them. In a list with no entries
 * they go first, ahead of any sections.
 */
function insertPositionIn(list: XmlElement): CopyOptions {
  const { children } = list;
  const after = children.findLast(isEntry);
  if (children.length === 0 || after === children.at(-1)) return {};
  return { position: after ? { after } : 'first' };
}

/** The native list that gets a section's new entries and sections, and those entries. */
interface Additions {
  readonly list: XmlElement;
  readonly elements: XmlElement[];
  sectionsElement?: XmlElement;
}

export class DocumentEditor {
  /** Whether any change made a difference. */
  isChanged = false;
  readonly #root: XmlElement;
  readonly #tables: StoredTable;
  readonly #removed = new Set<StoredTable>();
  /** By the section's folded path. */
  readonly #additions = new Map<string, Additions>();

  constructor(root: XmlElement, tables: StoredTable, changes: readonly Change[]) {
    this.#root = root;
    this.#tables = tables;
    for (const change of changes) if (this.#apply(change)) this.isChanged = true;
    for (const { list, elements } of this.#additions.values()) {
      copyNodes(elements, list, insertPositionIn(list));
    }
  }

  #findTable(path: SectionPath): StoredTable | undefined {
    let table: StoredTable | undefined = this.#tables;
    for (const name of path) {
      table = table?.sections.get(foldCase(name));
      if (table && this.#removed.has(table)) return undefined;
    }
    return table;
  }

  #apply(change: Change): boolean {
    const table = this.#findTable(change.path);
    switch (change.type) {
      case 'set':
        return this.#set(table, change.path, change.key, change.text);
      case 'unset':
        return this.#unset(table, change.path, change.key);
      case 'add section':
        if (!table) this.#additionsTo(change.path);
        return !table;
      case 'remove section':
        if (!table) return false;
        removeNodes(table.lists);
        this.#removed.add(table);
        return true;
    }
  }

  #set(table: StoredTable | undefined, path: SectionPath, key: string, text: string): boolean {
    const entry = table?.entries.get(foldCase(key));
    if (entry?.text === text) return false;
    const last = this.#tryLastList(table);
    if (entry && this.#isWritable(entry.source)) {
      if (entry.isDotNet) writeSetting(entry.source, text);
      else writeAttribute(entry.source, 'value', text);
    } else if (last && path.length > 0 && !this.#isNativeList(last) && !hasConfigSource(last)) {
      const setting = addChild(last, 'setting');
      setting.setAttribute('name', key);
      writeSetting(setting, text);
    } else {
      const { list, elements } = this.#additionsTo(path);
      elements.push(createEntry(list, 'add', key, text));
    }
    return true;
  }

  #unset(table: StoredTable | undefined, path: SectionPath, key: string): boolean {
    if (!table?.entries.has(foldCase(key))) return false;
    const occurrences = table.elementsByKey.get(foldCase(key))!;
    const writable = occurrences.filter((element) => this.#isWritable(element));
    removeNodes(writable);
    if (writable.length < occurrences.length) {
      // An included file or an encrypted element is never written, so a <remove> cancels its entry.
      const { list, elements } = this.#additionsTo(path);
      elements.push(createEntry(list, 'remove', key));
    }
    return true;
  }

  /** Whether an element is in this file, and outside every encrypted element. */
  #isWritable(element: XmlElement): boolean {
    let each: XmlElement | null = element;
    while (each && each !== this.#root && !isEncrypted(each)) each = each.parentElement;
    return each === this.#root;
  }

  /** Returns the list whose entries override the section's others, if it can be written. */
  #tryLastList(table: StoredTable | undefined): XmlElement | undefined {
    const last = table?.lists.at(-1);
    return last && this.#isWritable(last) ? last : undefined;
  }

  /**
   * Whether a list is in this package's native format (`<userSettings>` or `<section>`), and not
   * .NET's. A settings class is one level higher in the tree than a `<section>`.
   */
  #isNativeList(list: XmlElement): boolean {
    const parent = list.parentElement!;
    return parent === this.#root
      ? isNamed(list, 'userSettings')
      : parent.parentElement !== this.#root;
  }

  #additionsTo(path: SectionPath): Additions {
    const id = JSON.stringify(path.map(foldCase));
    let additions = this.#additions.get(id);
    if (!additions) {
      const last = this.#tryLastList(this.#findTable(path));
      additions = {
        list: last && this.#isNativeList(last) ? last : this.#addList(path),
        elements: [],
      };
      this.#additions.set(id, additions);
    }
    return additions;
  }

  #addList(path: SectionPath): XmlElement {
    if (path.length === 0) return addChild(this.#root, 'userSettings');
    const parent = this.#additionsTo(path.slice(0, -1));
    parent.sectionsElement ??=
      childrenNamed(parent.list, 'sections').findLast(
        (each) => !isSettingsClass(each) && !isEncrypted(each),
      ) ?? addChild(parent.list, 'sections');
    const list = addChild(parent.sectionsElement, 'section');
    list.setAttribute('name', this.#findTable(path)?.name ?? path.at(-1)!);
    return list;
  }
}
