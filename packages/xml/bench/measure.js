// node measure.js JOB LIBRARY SIZE: times one run, in a process of its own.
import { jobs } from './jobs.js';

const [job, library, size] = process.argv.slice(2);
const work = await jobs[job](library, Number(size));
const start = performance.now();
const result = work();
const ms = performance.now() - start;
console.log(JSON.stringify({ ms, mb: process.resourceUsage().maxRSS / 1024, result }));
