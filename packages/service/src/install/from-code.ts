import { withinLimits } from '../client/patience.js';
import type { Service } from '../client/types.js';
import type { ServiceSource } from '../definition.js';
import type { InstallOptions } from '../options.js';
import { toDefinition, type Program } from '../options/program.js';
import { emitWarning } from '../options/resolve.js';
import { MANAGER_CHECKS, SERVICE_CHECKS, WAIT_CHECKS } from '../options/service-options.js';
import { checkFields, flag, path, wrongType } from '../options/values.js';
import { discoverProgram } from './discover.js';
import { prepare, type Order } from './prepare.js';
import { installAll } from './transaction.js';

const INSTALL_CHECKS = {
  ...SERVICE_CHECKS,
  ...MANAGER_CHECKS,
  module: path,
  entry: path,
  definition: (value: unknown): Program['definition'] => toDefinition(value as ServiceSource),
  start: (value: unknown, label: string): boolean =>
    typeof value === 'function'
      ? wrongType(label, 'true or false; hooks go into its module')
      : flag(value, label),
  rollbackOnStartFailure: flag,
};

async function toOrder(options: unknown): Promise<Order> {
  const checked = checkFields(INSTALL_CHECKS, options, 'options');
  const {
    module,
    entry,
    definition,
    manager,
    scope,
    start,
    rollbackOnStartFailure,
    onWarning,
    ...overrides
  } = checked;
  if (module && entry) throw new TypeError('Give module or entry, not both');
  if (definition && !entry) {
    throw new TypeError(
      'A service runs from a file: give its module, or the entry that hands this definition to runService',
    );
  }
  const program = entry
    ? { file: entry, definition, runWords: ['run'], isImportable: false }
    : await discoverProgram(module);
  return {
    program,
    overrides,
    manager,
    scope,
    start,
    rollbackOnStartFailure,
    warn: onWarning ?? emitWarning,
  };
}

export async function installServices(
  list: readonly InstallOptions[],
  shared: InstallOptions,
): Promise<Service[]> {
  if (!Array.isArray(list)) wrongType('The services', 'an array');
  const { signal, timeoutMs, ...common } = shared;
  const limits = checkFields(WAIT_CHECKS, { signal, timeoutMs }, 'options');
  return withinLimits('install', limits, async (limited) => {
    const orders: Order[] = [];
    for (const options of list) orders.push(await toOrder({ ...common, ...options }));
    return orders.length === 0 ? [] : installAll(await prepare(orders, false), limited);
  });
}

export async function previewInstall(options: InstallOptions): Promise<string> {
  const [job] = await prepare([await toOrder(options)], true);
  return job!.plan.preview.text;
}
