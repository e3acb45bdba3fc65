import { group, type CommandGroup } from '@keelkit/commands';
import { createVerbs, VERB_TABLE } from './cli/verb-table.js';
import type { ServiceSource } from './definition.js';
import { loadManagement } from './manage.js';
import { ownProgram } from './options/program.js';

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
  return group(verbs, { ...VERB_TABLE, summary: 'Install and control the service' });
}
