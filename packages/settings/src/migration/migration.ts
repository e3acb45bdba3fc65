import type { Section } from '../section.js';
import { assertVersion, compareVersions } from '../version.js';

/**
 * One of the user's files, or a section of it, as a migration sees it. It has no other layer and no
 * schema, so all values are strings, and a list or an object is its JSON.
 */
export interface MigrationFile extends Pick<
  Section,
  | 'get'
  | 'set'
  | 'unset'
  | 'keys'
  | 'list'
  | 'hasSection'
  | 'sections'
  | 'copySection'
  | 'removeSection'
> {
  section(name: string): MigrationFile;
  addSection(name: string): MigrationFile;
}

/**
 * Changes the user's files for a new version of the app. It may return a promise. It receives
 * `secrets` if the schema has a secret.
 */
export type Migration = (
  roaming: MigrationFile,
  local: MigrationFile,
  secrets?: MigrationFile,
) => unknown;

export interface MigrationStep {
  readonly version: string;
  readonly run: Migration;
}

/** Checks the migrations, and returns those up to the app's version, oldest first. */
export function listSteps(
  migrations: Readonly<Record<string, Migration>>,
  appVersion: string | undefined,
): MigrationStep[] {
  if (appVersion === undefined) throw new TypeError("migrations need the app's version too");
  const steps = Object.entries(migrations).map(([version, run]) => ({ version, run }));
  for (const { version, run } of steps) {
    assertVersion(version, "A migration's name");
    if (typeof run !== 'function') {
      throw new TypeError(`The migration to ${version} must be a function`);
    }
  }
  return steps
    .filter(({ version }) => compareVersions(version, appVersion) <= 0)
    .sort((a, b) => compareVersions(a.version, b.version));
}
