import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openSettings } from '@keelkit/settings';
import { tempFolder } from '../../../../test/support/files.js';

/** Opens settings whose roaming file has this content. */
export async function openFile(format, content, schema = undefined, portable = tempFolder()) {
  const file = join(portable, `config.${format.name}`);
  writeFileSync(file, content);
  const settings = await openSettings({ app: 'demo', portable, formats: [format], schema });
  return { settings, file };
}

/** Returns a file's text after some changes have been saved. */
export async function edited(format, content, schema, change) {
  const { settings, file } = await openFile(format, content, schema);
  change(settings);
  await settings.save();
  return readFileSync(file, 'utf8');
}
