import type { Change, LayerName, SectionTable } from '../layers/layer.js';
import type { SchemaTable } from '../schema/schema-table.js';
import type { SettingsError } from '../settings-error.js';
import type { FileMetadata } from './metadata.js';

/** A file format: `xml`, or the export of the entry `/json`, `/yaml` or `/toml`. */
export interface SettingsFormat {
  readonly name: 'xml' | 'json' | 'yaml' | 'toml';
}

/** What each `SettingsFormat` is within this package. */
export interface Format extends SettingsFormat {
  /**
   * Parses a file's content, which is `undefined` if the file is missing.
   * @throws `SETTINGS_MALFORMED`, `SETTINGS_NEWER_FORMAT` or `SETTINGS_READ_FAILED`
   */
  parse(bytes: Uint8Array | undefined, origin: Origin): SettingsDocument;
  /** Returns the reason why a file with these sections cannot hold a change, if there is one. */
  findObstacle(change: Change, root: SectionTable, origin: Origin): string | undefined;
}

/** A file that settings are read from, and how to read it. */
export interface Origin {
  readonly file: string;
  readonly layer: LayerName;
  readonly format: Format;
  /** Outside XML, only the schema tells a section from a key whose value is an object. */
  readonly schema: SchemaTable;
  /** Whether it is an error if the file is missing. */
  readonly mustExist?: boolean;
  /** The keys that lead to the settings, in a file such as `package.json`. */
  readonly rootPath?: readonly string[];
  /** Returns the reason why the file must be neither read nor written now, if there is one. */
  readonly findRisk?: () => string | undefined;
}

/** The content of a file at one moment. */
export interface SettingsDocument {
  readonly bytes: Uint8Array | undefined;
  readonly root: SectionTable;
  readonly metadata: FileMetadata;
  /** The content of each included file, by path. A missing file has `undefined`. */
  readonly includes: ReadonlyMap<string, Uint8Array | undefined>;
  /** Whether the file is missing or empty, or lacks its `rootPath`. */
  readonly isBlank: boolean;
  /** Returns an error for everything that looks like a setting, but is not read as one. */
  listIgnoredContent(): SettingsError[];
  /**
   * Returns the document after the changes. If they make no difference, it returns `undefined`,
   * unless the edit is `forced`. There must be at most one change for each key, and a section's
   * removal must come before the other changes within it.
   */
  tryEdit(
    changes: readonly Change[],
    metadata: FileMetadata,
    forced: boolean,
  ): SettingsDocument | undefined;
}
