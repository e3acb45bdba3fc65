// The file format: <configuration><userSettings><add key="…" value="…" />. Names ignore case.
import {
  copyNodes,
  removeNodes,
  XmlDocument,
  XmlError,
  type XmlAttribute,
  type XmlElement,
} from '@keelkit/xml';
import { SettingsError } from './settings-error.js';

export interface Entry {
  readonly key: string;
  readonly value: string;
}

const EMPTY = `<?xml version="1.0" encoding="utf-8"?>
<configuration>
  <userSettings />
</configuration>
`;

export function foldCase(key: string): string {
  return key.toLowerCase();
}

function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => foldCase(child.localName) === foldCase(name));
}

function attributeNamed(element: XmlElement, name: string): XmlAttribute | undefined {
  return element.attributes.find((attribute) => foldCase(attribute.name) === name);
}

/** Nothing but a BOM and white space, in UTF-8 or UTF-16. */
function isEmptyFile(bytes: Uint8Array): boolean {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).trim() === '';
}

function parse(bytes: Uint8Array | undefined, fileName: string): XmlDocument {
  try {
    return XmlDocument.parse(!bytes || isEmptyFile(bytes) ? EMPTY : bytes, {
      fileName,
      lenient: true,
    });
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    throw new SettingsError('SETTINGS_MALFORMED', cause.message, { cause });
  }
}

/** @throws `SETTINGS_INVALID_VALUE` if XML cannot hold the key or the value. */
export function assertStorable({ key, value }: Entry): void {
  for (const [part, text] of Object.entries({ key, value })) {
    try {
      new XmlDocument().createAttribute(part).value = text;
    } catch (cause) {
      const message = `Cannot set ${JSON.stringify(key)}: ${(cause as Error).message}`;
      throw new SettingsError('SETTINGS_INVALID_VALUE', message, { cause });
    }
  }
}

/** One file's settings. Changing them leaves all else in the file as it is. */
export class SettingsDocument {
  readonly #document: XmlDocument;
  /** By folded key. Of several elements with one key, the last counts. */
  readonly #elements = new Map<string, XmlElement[]>();

  constructor(bytes: Uint8Array | undefined, fileName: string) {
    function malformed({ position }: XmlElement, reason: string): SettingsError {
      const place = `${fileName}, line ${position?.line}, column ${position?.column}`;
      return new SettingsError('SETTINGS_MALFORMED', `Cannot read ${place}: ${reason}`);
    }

    this.#document = parse(bytes, fileName);
    const root = this.#document.documentElement;
    if (foldCase(root.localName) !== 'configuration') {
      throw malformed(root, `expected <configuration>, found <${root.nodeName}>`);
    }
    for (const list of childrenNamed(root, 'userSettings')) {
      for (const element of childrenNamed(list, 'add')) {
        const key = attributeNamed(element, 'key')?.value;
        if (!key) throw malformed(element, 'this <add> has no key');
        const earlier = this.#elements.get(foldCase(key));
        if (earlier) earlier.push(element);
        else this.#elements.set(foldCase(key), [element]);
      }
    }
  }

  /** By folded key. */
  entries(): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    for (const [folded, elements] of this.#elements) {
      const read = (name: string): string => attributeNamed(elements.at(-1)!, name)?.value ?? '';
      entries.set(folded, { key: read('key'), value: read('value') });
    }
    return entries;
  }

  /** Applies changes by folded key; `undefined` removes one. */
  apply(changes: ReadonlyMap<string, Entry | undefined>): void {
    let list: XmlElement | undefined;
    for (const [folded, entry] of changes) {
      const elements = this.#elements.get(folded) ?? [];
      if (!entry) {
        removeNodes(elements);
        this.#elements.delete(folded);
        continue;
      }
      let element = elements.at(-1);
      if (!element) {
        element = this.#addChild((list ??= this.#findList()), 'add');
        element.setAttribute('key', entry.key);
        this.#elements.set(folded, [element]);
      }
      element.setAttribute(attributeNamed(element, 'value')?.name ?? 'value', entry.value);
    }
  }

  toBytes(): Uint8Array {
    return this.#document.toBytes();
  }

  #findList(): XmlElement {
    const root = this.#document.documentElement;
    return childrenNamed(root, 'userSettings').at(-1) ?? this.#addChild(root, 'userSettings');
  }

  #addChild(parent: XmlElement, localName: string): XmlElement {
    const name = parent.prefix ? `${parent.prefix}:${localName}` : localName;
    const [added] = copyNodes(this.#document.createElementNS(parent.namespaceURI, name), parent);
    return added!.node;
  }
}
