// Runs a module that only exports its definition.
// node launcher.program.js MODULE run --installed FOLDER [-- ARGS...]
import { loadProgram } from './install/discover.js';
import { runService } from './run-service.js';

const [module, ...argv] = process.argv.slice(2);
await runService((await loadProgram(module!)).definition!, { argv });
