import { chmodSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { setting, type Recovery } from '@keelkit/settings';
import { json } from '@keelkit/settings/json';
import { toml } from '@keelkit/settings/toml';
import { yaml } from '@keelkit/settings/yaml';
import { describe, expect, test } from 'vitest';
import { collectWarnings, entry, inClass } from './support/dot-net.js';
import { home, needsUnix, open, read, startApp, write } from './support/home.js';

const HASH = 'abcdefghijklmnopqrstuvwxyz012345';
const app = () => join(home.folder, 'Acme', 'Demo.exe');
const holding = (value: string) => inClass(entry('From', value));
const writeOld = (version: string, content: string | Uint8Array = holding(version)) =>
  write(`${app()}_Url_${HASH}/${version}/user.config`, content);

describe('a damaged version', () => {
  const damage = {
    empty: '',
    'only a BOM': '\uFEFF\r\n',
    zeros: Buffer.alloc(512),
    'padded with zeros': `${holding('x')}\0\0\0`,
    truncated: holding('x').slice(0, 70),
    'of another kind': '<project/>',
    'missing its configSource': '<configuration><appSettings configSource="no"/></configuration>',
  };

  test.each(Object.entries(damage))('that is %s gives way to an older one', async (_, content) => {
    writeOld('1.0.0.0');
    const good = writeOld('1.1.0.0');
    const file = writeOld('1.2.0.0', content);
    const recoveries: Recovery[] = [];
    const settings = await open({ version: '2', recover: (each) => recoveries.push(each) });
    expect(await settings.importUserConfig(app())).toEqual([good]);
    expect(settings.section('My.Settings').get('From')).toBe('1.1.0.0');
    expect(recoveries).toMatchObject([{ file, setAside: file, restored: true, error: { file } }]);
    expect(recoveries[0]!.message).toContain(`${good} was imported in place of ${file}`);
    expect(read(home.roaming)).toContain('importedFrom="1.1.0.0"');
    expect(readFileSync(file)).toEqual(Buffer.from(content));
  });

  test('is a process warning without recover, once', async () => {
    const warnings = collectWarnings();
    writeOld('0.9.0.0', '');
    const good = writeOld('1.0.0.0');
    const empty = writeOld('1.1.0.0', '');
    const folder = join(dirname(empty), '../1.2.0.0/user.config');
    mkdirSync(folder, { recursive: true });
    const settings = await open({ version: '2' });
    expect(await settings.importUserConfig(app())).toEqual([good]);
    expect(await settings.importUserConfig(app())).toEqual([]);
    expect(warnings).toEqual(
      [folder, empty].map((file) => ({
        code: 'SETTINGS_IMPORT_INCOMPLETE',
        message: expect.stringContaining(`in place of ${file}`) as string,
      })),
    );
  });

  test('can be a file or a folder that the user may not read', async (context) => {
    needsUnix(context);
    const good = writeOld('1.0.0.0');
    const other = dirname(dirname(write(`${app()}_Url_b/1.3.0.0/user.config`, holding('x'))));
    const locked = [writeOld('1.1.0.0'), dirname(writeOld('1.2.0.0')), other];
    chmodSync(home.folder, 0o777);
    for (const path of locked) chmodSync(path, 0);
    const { stdout, stderr } = await startApp(
      `if (process.getuid() === 0) process.setuid(65534);
      const recover = ({ error }) => console.log(error.cause.code);
      const settings = await openSettings({ app: 'demo', version: '2', recover });
      console.log(...(await settings.importUserConfig(process.argv[1])));`,
      [app()],
    ).ended;
    for (const path of locked) chmodSync(path, 0o700);
    expect(stdout + stderr).toBe(`${'EACCES\n'.repeat(3)}${good}\n`);
  });

  test('with no good one is reported, and imported once it is repaired', async () => {
    const warnings = collectWarnings();
    const file = writeOld('1.0.0.0', '');
    const settings = await open({ version: '2' });
    expect(await settings.importUserConfig(app())).toEqual([]);
    expect(warnings).toHaveLength(1);
    expect(warnings[0]!.message).toContain(`${file} was skipped. Nothing was imported`);

    writeOld('1.0.0.0', '<configuration>');
    await expect(settings.importUserConfig(app())).rejects.toMatchObject({
      code: 'SETTINGS_MALFORMED',
      file,
    });

    const recoveries: Recovery[] = [];
    const recovering = await open({ version: '2', recover: (each) => recoveries.push(each) });
    expect(await recovering.importUserConfig(app())).toEqual([]);
    expect(recoveries).toMatchObject([{ file, restored: false }]);
    expect(existsSync(home.roaming)).toBe(false);

    writeOld('1.0.0.0');
    expect(await settings.importUserConfig(app())).toEqual([file]);
  });

  test('is not one whose settings were reset', async () => {
    writeOld('1.0.0.0');
    const file = writeOld('1.1.0.0', '<configuration><userSettings /></configuration>');
    const settings = await open({ version: '2' });
    expect([await settings.importUserConfig(app()), settings.sections()]).toEqual([[file], []]);
  });

  test('is not quoted if it may hold a secret', async () => {
    writeOld('1.0.0.0', inClass(entry('Token', 'hunter2 & more')));
    const recoveries: Recovery[] = [];
    const settings = await open({
      version: '2',
      schema: { 'My.Settings': { Token: setting.secret() } },
      recover: (each) => recoveries.push(each),
    });
    await settings.importUserConfig(app());
    expect(recoveries).toMatchObject([{ error: { line: 1 } }]);
    expect(inspect(recoveries, { depth: 5 })).not.toContain('hunter2');
  });
});

describe("a program's folder", () => {
  const writeIn = (folder: string, version = '1.0.0.0', content = holding(folder)) =>
    write(`Local/${folder}/${version}/user.config`, content);
  const importFrom = async (path: string) =>
    (await open({ version: '2' })).importUserConfig(join(home.folder, 'Local', path));

  test.each([
    ['Acme/Demo', 'Acme/Demo.exe_Url_#'],
    ['Acme/Demo.exe', 'Acme/Demo_Url_#'],
    ['Acme/Demo.dll', 'Acme/Demo_Path_#'],
    ['acme/DEMO.EXE', 'Acme/Demo.exe_StrongName_#'],
    ['Acme/Demo.exe', 'Acme/Demo.vshost.exe_Url_#'],
    ['acme tools/My Demo', 'Acme_Tools/My_Demo.exe_Url_#'],
    ['Acme, Inc./Demo', 'Acme,_Inc/Demo.exe_Url_#'],
    ['Acme A/S/Demo', 'Acme_A_S/Demo.exe_Url_#'],
    ['Acme: "Tools"/Demo', 'Acme___Tools_/Demo.exe_Url_#'],
    ['Acme International Software Ltd/Demo', 'Acme_International_Softwa/Demo.exe_Url_#'],
    ['Acme/Twenty Three Characters', 'Acme/Twenty_Three_Characters.e_Url_#'],
    ['Acme/A Program With A Very Long Name.exe', 'Acme/A_Program_With_A_Very_Lon_Url_#'],
    ['Acme/Sixteen Letters!', 'Acme/Sixteen_Letters!.vshost.e_Url_#'],
    ['Acme/My Path Finder', 'Acme/My_Path_Finder.exe_Url_#'],
    ['Acme/My_Path_Finder', 'Acme/My_Path_Finder_Url_#'],
    ['Acme/My Demo.exe_Url_#', 'Acme/My_Demo.exe_Url_#'],
    ['Acme/Data', 'Acme/Data'],
  ])('is found from %s as %s', async (given, folder) => {
    const file = writeIn(folder.replace('#', HASH));
    expect(await importFrom(given.replace('#', HASH))).toEqual([file]);
  });

  test.each([
    ['Acme/Demo', 'Acme/Demo2.exe_Url_#'],
    ['Acme/Demo', 'Acme/Demo.Setup.exe_Url_#'],
    ['Acme/Demo Pro', 'Acme/Demo.exe_Url_#'],
    ['Acme/My', 'Acme/My_Path_Finder_Url_#'],
    ['Acme/Demo', 'Acme_Tools/Demo.exe_Url_#'],
    ['Acme/A Program With A Very Long Name_Url_#', 'Acme/A_Program_With_A_Very_Lon_Url_other'],
  ])('is not found from %s as %s', async (given, folder) => {
    writeIn(folder.replace('#', HASH));
    expect(await importFrom(given.replace('#', HASH))).toEqual([]);
  });

  test("is the newest of both kinds of .NET, and not the debugger's", async () => {
    writeIn('Acme/Demo.exe_Url_a', '1.0.0.0');
    writeIn('Acme/Demo.vshost.exe_Url_b', '1.2.0.0');
    const file = writeIn('Acme/Demo_Url_c', '1.1.0.0');
    expect(await importFrom('Acme/Demo')).toEqual([file]);
  });

  test('is told by its class from that of a program whose name starts alike', async () => {
    const writeFor = (name: string, version: string) =>
      writeIn(
        `Acme/Acme.Accounting.Desktop.T_Url_${name}`,
        version,
        inClass(entry('a', '1'), `Acme.Accounting.Desktop.Tools.${name}.Properties.Settings`),
      );
    const file = writeFor('Client', '1.0.0.0');
    writeFor('Server', '1.1.0.0');
    expect(await importFrom('Acme/Acme.Accounting.Desktop.Tools.Client.exe')).toEqual([file]);
  });
});

test.each([
  [json, '"Demo.Properties.Settings": {', /"Ids": \[\s*7,\s*8\s*\]/, '"Dark": true'],
  [yaml, 'Demo.Properties.Settings:', /Ids:\s+- 7\s+- 8|Ids: \[ ?7, 8 ?\]/, 'Dark: true'],
  [toml, '["Demo.Properties.Settings"]', /Ids = \[ ?7, 8 ?\]/, 'Dark = true'],
])('values are imported into $name with their types', async (format, header, ids, dark) => {
  const name = 'Demo.Properties.Settings';
  const recent = '<ArrayOfString><string>a, b</string><string>1.10</string></ArrayOfString>';
  const entries = [
    entry('Dark', 'True'),
    entry('Ids', '<ArrayOfInt><int>7</int><int>8</int></ArrayOfInt>', 'Xml'),
    entry('Recent', recent, 'Xml'),
    entry('None', '', 'Xml'),
    entry('When', '01/02/2024 10:30:00'),
    entry('Never', ''),
    entry('Answer', 'no'),
    entry('Token', 'hunter2'),
    entry('Width', 'wide'),
    entry('Undeclared', '1.10'),
  ];
  writeOld('1.0.0.0', inClass(entries.join(''), name));
  const schema = {
    [name]: {
      Dark: setting.boolean(),
      Ids: setting.list(setting.integer()),
      Recent: setting.list(),
      None: setting.list(),
      When: setting.date({ scope: 'local' }),
      Never: setting.date(),
      Answer: setting.string(),
      Token: setting.secret(),
      Width: setting.integer(),
    },
  };
  const options = { version: '2', formats: [format], schema };
  expect(await (await open(options)).importUserConfig(app())).toHaveLength(1);

  const settings = await open(options);
  const own = settings.section(name);
  const keys = ['Dark', 'Ids', 'Recent', 'None', 'When', 'Never', 'Answer', 'Token'] as const;
  expect(keys.map((key) => own.get(key))).toEqual([
    true,
    [7, 8],
    ['a, b', '1.10'],
    [],
    new Date(2024, 0, 2, 10, 30),
    new Date('0001-01-01T00:00:00Z'),
    'no',
    'hunter2',
  ]);
  expect(own.list()).toContainEqual(expect.objectContaining({ key: 'Undeclared', text: '1.10' }));
  expect(settings.validate()).toMatchObject([{ key: 'Width' }]);
  const { roaming, local, secrets } = settings.paths;
  for (const part of [header, ids, dark]) expect(read(roaming)).toMatch(part);
  expect([roaming, local, secrets!].filter((file) => read(file).includes('hunter2'))).toEqual([
    secrets,
  ]);
  expect(await settings.importUserConfig(app())).toEqual([]);
});
