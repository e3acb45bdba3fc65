import type { CommandGroup } from '@keelkit/commands';
import { createVerbs, VERB_TABLE } from './cli/verb-table.js';
import type { ServiceSource } from './definition.js';
import { loadManagement } from './manage.js';
import { ownProgram } from './options/program.js';

/**
 * What `group` of `@keelkit/commands` does, in the table that all of its copies share. An import of that
 * package would add to every start of every service.
 */
function markAsGroup(target: object, description: object): object {
  const holder = globalThis as Record<symbol, WeakMap<object, object> | undefined>;
  (holder[Symbol.for('@keelkit/commands.groups')] ??= new WeakMap()).set(target, description);
  return target;
}

/**
 * The commands of `runService`, as a group for an app's own `@keelkit/commands` program. The installed
 * service is that program, started with this group's `run`.
 */
export function serviceCommands(definition: ServiceSource): CommandGroup<object, true> {
  const verbs = createVerbs(async (call) => {
    const groups = call.context.command.split(' ').slice(0, -1);
    return (await loadManagement()).perform(
      ownProgram(definition, [...groups, 'run'], false),
      call,
    );
  });
  return markAsGroup(verbs, { ...VERB_TABLE, summary: 'Install and control the service' });
}
