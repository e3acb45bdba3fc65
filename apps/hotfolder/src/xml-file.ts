import { readFile, stat } from 'node:fs/promises';
import { UserError } from '@keelkit/commands';
import { wrap } from '@keelkit/errors';
import { XmlDocument } from '@keelkit/xml';

const MAX_MIB = 128;

export async function readBytes(path: string): Promise<Buffer> {
  try {
    if ((await stat(path)).size > MAX_MIB * 2 ** 20) {
      throw new UserError(`it is over the limit of ${MAX_MIB} MiB`);
    }
    return await readFile(path);
  } catch (error) {
    throw wrap(error, `Cannot read ${path}`);
  }
}

export async function readXml(path: string, lenient: boolean): Promise<[XmlDocument, Buffer]> {
  const bytes = await readBytes(path);
  return [XmlDocument.parse(bytes, { fileName: path, lenient }), bytes];
}
