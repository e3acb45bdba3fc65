import leven from 'leven';

/** For the options of similar packages, the nearest one here is not the one that is spelled alike. */
const COUNTERPARTS = new Map([
  ['cwd', 'portable'],
  ['configName', 'fileName'],
  ['configPath', 'folder'],
  ['fileExtension', 'formats'],
  ['projectName', 'app'],
  ['projectSuffix', 'folder'],
  ['projectVersion', 'version'],
  ['searchPlaces', 'project'],
  ['clearInvalidConfig', 'recover'],
]);

const reported = new Set<string>();

function findNearest(name: string, known: readonly string[]): string | undefined {
  const counterpart = COUNTERPARTS.get(name);
  if (counterpart && known.includes(counterpart)) return counterpart;
  return known.toSorted((a, b) => leven(a, name) - leven(b, name))[0];
}

function describeUnknown(subject: string, options: object, known: readonly string[]): string[] {
  return Object.keys(options)
    .filter((name) => !known.includes(name))
    .map(
      (name) => `${subject} has no option "${name}"; the nearest is "${findNearest(name, known)}"`,
    );
}

export function rejectUnknownOptions(
  subject: string,
  options: object,
  known: readonly string[],
): void {
  const [message] = describeUnknown(subject, options, known);
  if (message) throw new TypeError(message);
}

/** Emits one process warning for each unknown option, where an error would break a working program. */
export function warnOfUnknownOptions(
  subject: string,
  options: object,
  known: readonly string[],
): void {
  for (const message of describeUnknown(subject, options, known)) {
    if (reported.has(message)) continue;
    reported.add(message);
    process.emitWarning(`${message}. It is ignored.`, { code: 'SETTINGS_UNKNOWN_OPTION' });
  }
}
