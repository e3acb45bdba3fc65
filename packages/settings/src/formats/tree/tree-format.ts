// What JSON, YAML and TOML have in common. docs/settings/formats.md describes it.
import type { Change, SectionTable } from '../../layers/layer.js';
import {
  EMPTY_MAP,
  identityOf,
  isNull,
  scalarOf,
  type Collection,
  type Item,
  type Value,
} from '../../native/value.js';
import type { SettingsError } from '../../settings-error.js';
import { isVersion } from '../../version.js';
import { malformedError, refusedFileError, refusedWriteError } from '../file-errors.js';
import type { Format, Origin, SettingsDocument } from '../format.js';
import { readMetadata, type FileMetadata } from '../metadata.js';
import { ValueEditor } from './apply-changes.js';
import { FileText } from './file-text.js';
import { findObstacle } from './find-obstacle.js';
import { CONF_METADATA_KEY, METADATA_KEY, TableReader } from './read-tables.js';
import { SyntaxFault, type ParsedText, type Syntax } from './syntax.js';

function findItem(value: Value | undefined, key: string): Item | undefined {
  return value?.kind === 'map' ? value.items.findLast((item) => item.key === key) : undefined;
}

function textAt(top: Value, ...keys: string[]): string | undefined {
  const value = keys.reduce<Value | undefined>((each, key) => findItem(each, key)?.value, top);
  return value?.kind === 'scalar' ? value.text : undefined;
}

function readTreeMetadata(top: Collection, file: string): FileMetadata {
  const source = findItem(top, METADATA_KEY);
  const metadata = readMetadata((name) => textAt(top, METADATA_KEY, name), file, source);
  const migratedByConf = textAt(top, CONF_METADATA_KEY, 'migrations', 'version');
  const isFromConf = metadata.migratedTo === undefined && isVersion(migratedByConf);
  return isFromConf ? { ...metadata, migratedTo: migratedByConf } : metadata;
}

function toMetadataChanges(metadata: FileMetadata): Change[] {
  return Object.entries(metadata).flatMap(([key, text]): Change[] =>
    typeof text === 'string'
      ? [{ type: 'set', path: [METADATA_KEY], key, text, native: scalarOf(text) }]
      : [],
  );
}

class TreeDocument implements SettingsDocument {
  readonly root: SectionTable;
  readonly metadata: FileMetadata;
  readonly includes = new Map<string, Uint8Array | undefined>();
  readonly isBlank: boolean;
  readonly #syntax: Syntax;
  readonly #origin: Origin;
  readonly #text: FileText;
  readonly #parsed: ParsedText;
  readonly #values: Collection;
  readonly #reader: TableReader;

  constructor(
    readonly bytes: Uint8Array | undefined,
    origin: Origin,
    syntax: Syntax,
  ) {
    this.#syntax = syntax;
    this.#origin = origin;
    this.#text = new FileText(bytes ?? new Uint8Array());
    const isEmpty = !/\S/.test(this.#text.text);
    this.#parsed = this.#parse(isEmpty ? syntax.newFile : this.#text.text);
    this.#values = this.#expectMap(this.#parsed.root, 'at the top') ?? EMPTY_MAP;
    const top = (origin.rootPath ?? []).reduce<Collection | undefined>(
      (map, key) => this.#expectMap(findItem(map, key)?.value, `in "${key}"`),
      this.#values,
    );
    this.isBlank = isEmpty || !top;
    this.metadata = readTreeMetadata(top ?? EMPTY_MAP, origin.file);
    this.#reader = new TableReader(top ?? EMPTY_MAP, origin);
    this.root = this.#reader.root;
  }

  listIgnoredContent(): SettingsError[] {
    return this.#reader.listRepeatedKeys();
  }

  tryEdit(
    changes: readonly Change[],
    metadata: FileMetadata,
    forced: boolean,
  ): SettingsDocument | undefined {
    const adds = changes.some(({ type }) => type === 'set' || type === 'add section');
    if (this.isBlank && !adds && !forced) return undefined;
    const editor = new ValueEditor(this.#values, this.#origin);
    editor.apply(changes);
    if (editor.finish() === this.#values && !forced) return undefined;
    editor.apply(toMetadataChanges(metadata));
    const values = editor.finish();
    const next = this.#tryParseEdited(this.#text.encode(this.#parsed.print(values)));
    // These formats can be laid out in very many ways, so every edit is checked before it is written.
    if (next && identityOf(next.#values) === identityOf(values)) return next;
    const reason =
      'this change cannot be made in the way that the file is laid out; edit it by hand';
    throw refusedWriteError(this.#origin.file, reason);
  }

  #tryParseEdited(bytes: Uint8Array): TreeDocument | undefined {
    try {
      return new TreeDocument(bytes, this.#origin, this.#syntax);
    } catch {
      return undefined;
    }
  }

  #parse(text: string): ParsedText {
    try {
      this.#text.check();
      return this.#syntax.parse(text);
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      const toError = error.kind === 'damaged' ? malformedError : refusedFileError;
      throw toError(this.#origin.file, this.#text.positionOf(error.offset), error.message);
    }
  }

  #expectMap(value: Value | undefined, place: string): Collection | undefined {
    if (!value || isNull(value)) return undefined;
    if (value.kind === 'map') return value;
    const found = value.kind === 'list' ? 'a list' : 'a single value';
    const reason = `expected keys with their values ${place}, found ${found}`;
    throw malformedError(this.#origin.file, this.#text.positionOf(value.start ?? 0), reason);
  }
}

export function createTreeFormat(syntax: Syntax): Format {
  return {
    name: syntax.name,
    parse: (bytes, origin) => new TreeDocument(bytes, origin, syntax),
    findObstacle: (change, root, origin) => findObstacle(syntax, change, root, origin),
  };
}
