import type { XmlElement } from '@keelkit/xml';
import type { Change } from '../../layers/layer.js';
import type { SettingsError } from '../../settings-error.js';
import { malformedError } from '../file-errors.js';
import type { Format, Origin, SettingsDocument } from '../format.js';
import { readMetadata, type FileMetadata } from '../metadata.js';
import { DocumentEditor } from './edit-document.js';
import {
  checkStorable,
  isEmptyFile,
  parseRoot,
  readAttribute,
  writeAttribute,
} from './elements.js';
import { encryptedError, warnOfEncrypted } from './encryption.js';
import type { EntryList } from './includes.js';
import { findMisplacedElements } from './misplaced-elements.js';
import { DocumentReader, type StoredTable } from './read-document.js';

const NEW_FILE = `<?xml version="1.0" encoding="utf-8"?>
<configuration>
  <userSettings />
</configuration>
`;

class XmlSettingsDocument implements SettingsDocument {
  readonly root: StoredTable;
  readonly includes: ReadonlyMap<string, Uint8Array | undefined>;
  readonly metadata: FileMetadata;
  readonly isBlank: boolean;
  readonly #origin: Origin;
  readonly #encrypted: readonly EntryList[];
  /** The parsed tree. An edit changes it and so clears this field; a later use parses again. */
  #element: XmlElement | undefined;

  constructor(
    readonly bytes: Uint8Array | undefined,
    origin: Origin,
  ) {
    this.#origin = origin;
    this.isBlank = !bytes || isEmptyFile(bytes);
    const element = parseRoot(this.isBlank ? NEW_FILE : bytes!, origin.file, 'configuration');
    this.metadata = readMetadata((name) => readAttribute(element, name), origin.file, element);
    const reader = new DocumentReader(element, origin);
    this.root = reader.root;
    this.includes = reader.includes;
    this.#encrypted = reader.encrypted;
    this.#element = element;
    warnOfEncrypted(reader.encrypted);
  }

  listIgnoredContent(): SettingsError[] {
    if (!this.#element) return this.#parseAgain().listIgnoredContent();
    const misplaced = findMisplacedElements(this.#element).map((element) => {
      const reason = `<${element.localName}> means nothing within <${element.parentElement!.localName}>`;
      return malformedError(this.#origin.file, element.position, reason);
    });
    return [...this.#encrypted.map(encryptedError), ...misplaced];
  }

  tryEdit(
    changes: readonly Change[],
    metadata: FileMetadata,
    forced: boolean,
  ): SettingsDocument | undefined {
    const element = this.#element;
    if (!element) return this.#parseAgain().tryEdit(changes, metadata, forced);
    this.#element = undefined;
    if (!new DocumentEditor(element, this.root, changes).isChanged && !forced) {
      this.#element = element;
      return undefined;
    }
    for (const [name, version] of Object.entries(metadata)) {
      if (typeof version === 'string') writeAttribute(element, name, version);
    }
    return new XmlSettingsDocument(element.ownerDocument.toBytes(), this.#origin);
  }

  #parseAgain(): XmlSettingsDocument {
    return new XmlSettingsDocument(this.bytes, this.#origin);
  }
}

export const xmlFormat: Format = {
  name: 'xml',
  parse: (bytes, origin) => new XmlSettingsDocument(bytes, origin),
  findObstacle(change) {
    const parts = change.type === 'set' ? { key: change.key, value: change.text } : {};
    let error = checkStorable(change.path.join('.'), 'section');
    for (const [subject, part] of Object.entries<string>(parts))
      error ??= checkStorable(part, subject);
    return error?.message;
  },
};
