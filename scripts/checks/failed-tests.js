// node scripts/checks/failed-tests.js REPORT: lists the failures in a JSON report of vitest.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';

const MAX_LINES_PER_FAILURE = 12;

/** @param {string} title @param {string} message */
function print(title, message) {
  const lines = message.split('\n').filter((line) => !line.includes('/node_modules/'));
  console.log([`FAILED  ${title}`, ...lines.slice(0, MAX_LINES_PER_FAILURE)].join('\n        '));
}

const { testResults } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
for (const { name, message, assertionResults } of testResults) {
  const file = relative('.', name);
  // A file has a message of its own if it did not load, or if one of its hooks failed.
  if (message) print(file, message);
  for (const { status, fullName, duration = 0, failureMessages } of assertionResults) {
    if (status !== 'failed') continue;
    // The report has no message for a timeout, so only the duration shows one.
    print(`${file} > ${fullName} (${Math.round(duration / 1000)} s)`, failureMessages.join('\n'));
  }
}
