// Provokes an error of each class that a Keelkit package exports, in this thread or in a worker.
import { UserError } from '../../../commands/dist/index.js';
import { ConcurrencyError, TaskGroup } from '../../../concurrency/dist/index.js';
import { explore, ScheduleError } from '../../../concurrency/dist/testing.js';
import { ProcessError, run, runAll } from '../../../process/dist/index.js';
import { ServiceError } from '../../../service/dist/index.js';
import { createTestHost } from '../../../service/dist/testing.js';
import { SettingsError } from '../../../settings/dist/index.js';
import { XmlDocument, XmlError } from '../../../xml/dist/index.js';
import { DOMParser, ParseError } from '../../../xml/dist/xmldom.js';

const raise = (error) => Promise.reject(error);
const cause = new RangeError('root');

function failTasks() {
  const group = new TaskGroup();
  for (const error of [cause, new TypeError('other')]) group.run(() => raise(error));
  return group.drain();
}

const place = { file: 'a.config', line: 7, section: 's', key: 'k', cause };

const actions = new Map([
  [UserError, () => raise(new UserError('x', { exitCode: 3, cause }))],
  [ConcurrencyError, failTasks],
  [ScheduleError, () => explore(() => raise(cause))],
  [ProcessError, () => run('sh', ['-c', 'echo plums; echo mould >&2; exit 2'])],
  [ServiceError, () => createTestHost({ start: () => raise(cause) }).start()],
  [SettingsError, () => raise(new SettingsError('SETTINGS_MALFORMED', 'x', place))],
  [XmlError, async () => XmlDocument.parse('<a>\n<b></a>')],
  [ParseError, async () => new DOMParser({ onError() {} }).parseFromString('<a>', 'text/xml')],
]);

export const classes = [...actions.keys()];

/** Lists the class and the value of each own property and getter, hidden or not, at any depth. */
export function snapshot(value) {
  if (Array.isArray(value)) return value.map(snapshot);
  if (value?.constructor === Object) return Object.entries(value).map(snapshot);
  if (!(value instanceof Error)) return value;
  const keys = Object.getOwnPropertyNames(value);
  for (let link = value; link !== Error.prototype; link = Object.getPrototypeOf(link)) {
    const properties = Object.entries(Object.getOwnPropertyDescriptors(link));
    keys.push(...properties.filter(([, { get }]) => get).map(([key]) => key));
  }
  const fields = Object.fromEntries(keys.map((key) => [key, snapshot(value[key])]));
  return { class: value.constructor.name, enumerable: Object.keys(value).sort(), fields };
}

/** Reports the errors as this thread sees them, and then throws them all. */
export default async function throwAll(_, { progress }) {
  const errors = [];
  for (const action of actions.values()) await action().catch((error) => errors.push(error));
  const commands = ['echo pears', 'sh -c "echo mould; exit 3"'];
  await runAll(commands, { keepGoing: true, printTo: false }).catch((error) => errors.push(error));
  progress(snapshot(errors));
  throw new AggregateError(errors);
}
