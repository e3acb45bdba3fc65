import { XmlElement, type CopyResult, type XmlNode } from '@keelkit/xml';

const MAX_CHANGES_SHOWN = 6;

function brief(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** Every attribute and every element's own text in a node, by name. */
function readValues(node: XmlNode): Map<string, string> {
  const values = new Map<string, string>();
  const counts = new Map<string, number>();
  const holders = node.selectNodes(
    'descendant-or-self::*/@* | descendant-or-self::*[not(*)][text()] | .//comment()',
  );
  for (const holder of node instanceof XmlElement ? holders : [node]) {
    const count = (counts.get(holder.nodeName) ?? 0) + 1;
    counts.set(holder.nodeName, count);
    values.set(holder.nodeName + (count > 1 ? `[${count}]` : ''), holder.textContent);
  }
  return values;
}

/** A replacement can be a downgrade, so its old values are shown beside the new. */
function describeChanges(previous: XmlNode, node: XmlNode): string[] {
  const [before, after] = [readValues(previous), readValues(node)];
  const show = (value: string | undefined): string => (value === undefined ? 'none' : brief(value));
  const changes = [...new Set([...before.keys(), ...after.keys()])]
    .filter((name) => before.get(name) !== after.get(name))
    .map((name) => `           ${name}: ${show(before.get(name))} -> ${show(after.get(name))}`);
  const more = changes.splice(MAX_CHANGES_SHOWN).length;
  return more > 0 ? [...changes, `           and ${more} more`] : changes;
}

function nameOf({ node, key }: CopyResult): string {
  if (!(node instanceof XmlElement)) return `${node.nodeName} ${brief(node.textContent.trim())}`;
  if (key !== undefined) return `<${node.nodeName}> ${/\p{Cc}/u.test(key) ? brief(key) : key}`;
  return `<${node.nodeName}> ${node.selectSingleNode('@*')?.outerXml.replace(/\s+/g, ' ') ?? ''}`.trimEnd();
}

export function describeMerge(results: readonly CopyResult[], target: string): string[] {
  const shares = new Map<XmlNode, number>();
  for (const { node } of results) shares.set(node, (shares.get(node) ?? 0) + 1);
  const why = ({ action, node }: CopyResult): string =>
    action === 'skipped' && shares.get(node)! > 1
      ? ' (another node of the source has the same key)'
      : '';
  const lines = results
    .filter(({ action }) => action !== 'unchanged')
    .flatMap((result) => [
      `${result.action.padEnd(8)} ${nameOf(result)}${why(result)}`,
      ...(result.previous ? describeChanges(result.previous, result.node) : []),
    ]);
  return [...lines, `${target}: ${countActions(results)}`];
}

/** As in "2 added, 1 unchanged". */
export function countActions(results: readonly CopyResult[]): string {
  const counts = ['added', 'replaced', 'skipped', 'unchanged'].flatMap((action) => {
    const count = results.filter((result) => result.action === action).length;
    return count > 0 ? `${count} ${action}` : [];
  });
  return counts.join(', ');
}
