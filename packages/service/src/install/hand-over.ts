import type { ServiceDefinition } from '../definition.js';

interface Discovery {
  /** Set while a module is imported for its definition. */
  take?: ((definition: ServiceDefinition) => void) | undefined;
}

/** Shared by all copies of this package, as an installer and its service can each have their own. */
export const discovery: Discovery = ((globalThis as Record<symbol, Discovery | undefined>)[
  Symbol.for('@keelkit/service.discovery')
] ??= {});
