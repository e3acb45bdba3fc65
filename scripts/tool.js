// node scripts/tool.js [TOOL ARGS...]: installs and builds as needed, then runs the tool.
import { bootstrap, runTool } from './bootstrap.js';

bootstrap();
const [tool, ...args] = process.argv.slice(2);
if (tool) process.exitCode = runTool(tool, args).status ?? 1;
