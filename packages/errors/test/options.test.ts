import { expect, test } from 'vitest';
import { startScript } from '../../../test/support/node.js';
import { packageFolder } from './support/helpers.js';

test('an unknown option gets one warning, which names the nearest option', async () => {
  const code = `
    import { deserializeError, formatError, serializeError } from '@keelkit/errors';
    process.on('warning', ({ code, message }) => console.log(code, message.match(/"\\w+"/g).join()));
    for (const _ of [1, 2]) {
      deserializeError(serializeError(1, { secret: [], maxSize: 9 }), { class: [], maxdepth: 1 });
      formatError(1, { hideFrames: true, secrets: [], maxDepth: 1 });
    }
    [1, 2].map(formatError);`;
  const { stdout } = await startScript(packageFolder, code).ended;
  expect(stdout.trim().split('\n')).toEqual([
    'KEELKIT_UNKNOWN_OPTION "secret","secrets"',
    'KEELKIT_UNKNOWN_OPTION "class","classes"',
    'KEELKIT_UNKNOWN_OPTION "maxdepth","maxDepth"',
    'KEELKIT_UNKNOWN_OPTION "hideFrames","hideNodeFrames"',
  ]);
});
