import type { ServiceDefinition } from '../definition.js';

interface Discovery {
  /** Set while a module is imported for its definition. Without one, it is among the exports so far. */
  take?: ((definition: ServiceDefinition | undefined) => void) | undefined;
  /** Whether a manager has started this process to run that module. */
  isLaunching?: boolean;
}

/** Shared by all copies of this package, as an installer and its service can each have their own. */
export const discovery: Discovery = ((globalThis as Record<symbol, Discovery | undefined>)[
  Symbol.for('@keelkit/service.discovery')
] ??= {});

/** Halts the module that is being imported: what follows its call must not happen in this process. */
export function handOver(definition?: ServiceDefinition): Promise<never> {
  discovery.take!(definition);
  return new Promise(() => undefined);
}
