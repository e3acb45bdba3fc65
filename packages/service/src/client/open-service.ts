import type { OpenOptions } from '../options.js';
import { emitWarning } from '../options/resolve.js';
import { MANAGER_CHECKS } from '../options/service-options.js';
import { checkFields, serviceName } from '../options/values.js';
import { ServiceHandle } from './service-handle.js';
import type { Service } from './types.js';

export function openService(name: string, options: OpenOptions = {}): Service {
  const checks = { ...MANAGER_CHECKS, instance: serviceName };
  const {
    instance,
    onWarning: warn = emitWarning,
    ...choice
  } = checkFields(checks, options, 'options');
  return new ServiceHandle({ name: serviceName(name, 'The name'), instance }, { ...choice, warn });
}
