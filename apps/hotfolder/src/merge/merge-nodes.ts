import { mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { UserError } from '@keelkit/commands';
import { writeFileAtomic } from '@keelkit/concurrency/fs';
import { wrap } from '@keelkit/errors';
import {
  copyNodes,
  type CopyResult,
  type XmlDocument,
  XmlElement,
  type XmlNode,
} from '@keelkit/xml';
import type { Held, Locks } from '../locks.js';
import { runOn, type Surroundings } from '../programs.js';
import type { MergeRules } from '../rules.js';
import { anyNamespace, checkSize, readBytes, readXml } from './xml-file.js';

export interface Merge extends Surroundings {
  readonly target: string;
  readonly rules: MergeRules;
  readonly locks: Locks;
  /** For a caller that must know, after a crash, whether the target was replaced. */
  readonly journal?: {
    readonly temporaryName: string;
    readonly write: (before: Uint8Array) => Promise<void>;
  };
}

export interface Draft {
  readonly results: CopyResult[];
  readonly before: Buffer;
  readonly after: Uint8Array;
}

/** Merges in memory, and runs the check on the result. */
export async function draftMerge(nodes: readonly XmlNode[], merge: Merge): Promise<Draft> {
  const { target, rules } = merge;
  const { key, onConflict, lenient, check } = rules;
  const [document, before] = await readXml(target, lenient);
  const parent = findParent(document, target, rules);
  warnOfNamespaces(nodes, parent, merge);
  const results = copyNodes(nodes, parent, { key: key || undefined, onConflict, anyNamespace });
  const keyless =
    key && results.find((each) => each.key === undefined && each.node instanceof XmlElement);
  if (keyless)
    merge.log(
      `Warning: a <${keyless.node.nodeName}> has no ${key}. Is --select "${rules.select}" right?`,
    );
  const after = document.toBytes();
  checkSize(after.length, 'the result');
  if (check && !before.equals(after)) await runCheck(after, merge);
  return { results, before, after };
}

export async function mergeNodes(nodes: readonly XmlNode[], merge: Merge): Promise<Draft> {
  const { target, journal } = merge;
  // The target is read under the lock, so that merges which run at once all count.
  await using guard = await lock(merge);
  const draft = await draftMerge(nodes, merge);
  const { before, after } = draft;
  if (before.equals(after)) return draft;

  async function beforeReplace(): Promise<void> {
    // An editor knows nothing of the lock, and a check can take long.
    if (!before.equals(await readBytes(target))) {
      throw new UserError('Another program has just written to it; run the merge again.');
    }
    await journal?.write(before);
    merge.signal.throwIfAborted();
    guard.signal?.throwIfAborted();
  }
  await writeFileAtomic(target, after, { temporaryName: journal?.temporaryName, beforeReplace });
  return draft;
}

async function runCheck(result: Uint8Array, merge: Merge): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'hotfolder-'));
  // Tools often tell a file's kind by its name.
  const file = join(folder, basename(merge.target));
  try {
    await writeFile(file, result);
    await runOn(file, merge.rules.check, merge.rules, merge);
  } catch (error) {
    throw merge.signal.aborted ? error : wrap(error, 'The check failed');
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function lock({ target, locks, signal, log }: Merge): Promise<Held> {
  const path = await realpath(target).catch((error: unknown) => {
    throw wrap(error, `Cannot read ${target}`);
  });
  const notice = setTimeout(log, 1000, `Waiting for the lock on ${target}…`);
  return locks
    .on(path)
    .acquire({ signal })
    .finally(() => clearTimeout(notice));
}

/** A pasted snippet often lacks the target's xmlns, and then matches none of its entries. */
function warnOfNamespaces(
  nodes: readonly XmlNode[],
  parent: XmlElement,
  { log }: Surroundings,
): void {
  const nameOf = ({ localName, namespaceURI }: XmlNode): string => `${localName} ${namespaceURI}`;
  const names = new Set(parent.children.map(nameOf));
  const namesakes = new Map(
    parent.children.map((child): [string | null, XmlElement] => [child.localName, child]),
  );
  const stranger = nodes.find(
    (node) =>
      node instanceof XmlElement && namesakes.has(node.localName) && !names.has(nameOf(node)),
  );
  if (!stranger) return;
  const wanted = namesakes.get(stranger.localName)!.namespaceURI ?? '';
  log(
    `Warning: the source's <${stranger.nodeName}> is not in the namespace of the target's, and stays ` +
      `apart from them. If they are the same thing, give the source xmlns="${wanted}".`,
  );
}

export function findParent(
  document: XmlDocument,
  target: string,
  { into }: MergeRules,
): XmlElement {
  const found = document.selectElements(into, { anyNamespace });
  if (found.length === 1) return found[0]!;
  if (found.length === 0) throw new UserError(`--into "${into}" finds nothing in ${target}.`);
  const lines = found.slice(0, 5).map(({ position }) => position?.line);
  throw new UserError(
    `--into "${into}" finds ${found.length} elements in ${target}, on lines ${lines.join(', ')}` +
      `${found.length > 5 ? ', …' : ''}. Choose one, as in "(${into})[1]".`,
  );
}
