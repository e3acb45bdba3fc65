// A program with the settings commands. FORMAT names the format of its files.
import { group, runCli } from '@keelkit/commands';
import { openSettings, setting, settingsCommands, xml } from '@keelkit/settings';

const name = process.env.FORMAT ?? 'json';
const format = name === 'xml' ? xml : (await import(`@keelkit/settings/${name}`))[name];
const { json } = await import('@keelkit/settings/json');

const open = () =>
  openSettings({
    app: 'demo',
    version: process.env.APP_VERSION,
    env: true,
    formats: [format, json],
    project: { files: [process.env.PROJECT_FILE ?? `.demo.${name}`] },
    schema: {
      port: setting.integer({ default: 80, description: 'Where to listen' }),
      tags: setting.list(),
      token: setting.secret(),
      env: { '*': { port: setting.integer() } },
    },
  });

await runCli(
  { config: group(...settingsCommands(open)) },
  { name: 'demo', strict: true, historyFile: process.env.HISTORY },
);
