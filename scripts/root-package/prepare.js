// Builds the root package in the clone that an install from a git URL makes. npm runs this as `prepare`,
// and pnpm as `prepack`.
import { existsSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bootstrap } from '../bootstrap.js';
import { root } from '../workspace.js';

// pnpm also runs `prepare` after each install in a checkout, where nobody needs the root package.
const { npm_execpath: client = '', npm_lifecycle_event: event } = process.env;
if (event !== 'prepare' || !basename(client).startsWith('pnpm')) {
  // These describe the user's install, and would turn the workspace's into a global or partial one.
  const inherited = /^(NODE_ENV|npm_config_(global|location|prefix|omit|only|production|force))$/i;
  for (const name of Object.keys(process.env)) if (inherited.test(name)) delete process.env[name];

  // npm has just filled it with no regard to the lockfile or the workspace.
  const modules = join(root, 'node_modules');
  if (!existsSync(join(modules, '.modules.yaml')))
    rmSync(modules, { recursive: true, force: true });

  bootstrap();
  await import('./assemble.js');
}
