import { stat } from 'node:fs/promises';
import { UserError } from '@keelkit/commands';
import type { Guard } from '@keelkit/concurrency';
import { FileLock, writeFileAtomic } from '@keelkit/concurrency/fs';
import { wrap } from '@keelkit/errors';
import {
  copyNodes,
  type CopyResult,
  type XmlDocument,
  XmlElement,
  type XmlNode,
} from '@keelkit/xml';
import { createCheck } from './check.js';
import type { MergeRules } from './config.js';
import { readBytes, readXml } from './xml-file.js';

export interface MergeJob extends MergeRules {
  readonly source: string;
  readonly target: string;
}

export interface Surroundings {
  readonly signal: AbortSignal;
  /** Takes progress, and the output of other programs. */
  readonly log: (line: string) => void;
}

const anyNamespace = true;

export async function mergeFiles(job: MergeJob, surroundings: Surroundings): Promise<CopyResult[]> {
  try {
    return await merge(job, surroundings);
  } catch (error) {
    throw wrap(error, `${job.target} is unchanged`);
  }
}

async function merge(job: MergeJob, surroundings: Surroundings): Promise<CopyResult[]> {
  const { source, target, select, key, onConflict, lenient } = job;
  const check = job.check ? createCheck(job.check, target, surroundings) : undefined;
  const [origin] = await readXml(source, lenient);
  const nodes = origin.selectNodes(select, { anyNamespace });
  if (nodes.length === 0) throw new UserError(`--select "${select}" finds nothing in ${source}.`);

  // The target is read under the lock, so that merges which run at once all count.
  using _guard = await lock(target, surroundings);
  const [document, before] = await readXml(target, lenient);
  const parent = findParent(document, job);
  warnOfNamespaces(nodes, parent, surroundings);
  const results = copyNodes(nodes, parent, { key: key || undefined, onConflict, anyNamespace });
  const after = document.toBytes();
  if (before.equals(after)) return results;

  await check?.(after).catch((error: unknown) => {
    throw surroundings.signal.aborted ? error : wrap(error, 'The check failed');
  });
  // An editor knows nothing of the lock, and a check can take long.
  if (!before.equals(await readBytes(target))) {
    throw new UserError('Another program has just written to it; run the merge again.');
  }
  surroundings.signal.throwIfAborted();
  await writeFileAtomic(target, after);
  return results;
}

async function lock(target: string, { signal, log }: Surroundings): Promise<Guard> {
  await stat(target).catch((error: unknown) => {
    throw wrap(error, `Cannot read ${target}`);
  });
  const fileLock = new FileLock(target);
  const guard = await fileLock.tryAcquire();
  if (!guard) log(`Waiting for the lock on ${target}…`);
  return guard ?? fileLock.acquire({ signal });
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

function findParent(document: XmlDocument, { into, target }: MergeJob): XmlElement {
  const found = document.selectElements(into, { anyNamespace });
  if (found.length === 1) return found[0]!;
  if (found.length === 0) throw new UserError(`--into "${into}" finds nothing in ${target}.`);
  const lines = found.slice(0, 5).map(({ position }) => position?.line);
  throw new UserError(
    `--into "${into}" finds ${found.length} elements in ${target}, on lines ${lines.join(', ')}` +
      `${found.length > 5 ? ', …' : ''}. Choose one, as in "(${into})[1]".`,
  );
}
