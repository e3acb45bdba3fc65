import * as fs from 'node:fs';
import { join } from 'node:path';
import { FileLock, writeFileAtomic } from '@keelkit/concurrency/fs';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { startScript } from '../../../test/support/node.js';

const start = (code: string, path: string) =>
  startScript(
    new URL('..', import.meta.url),
    `import { readFileSync } from 'node:fs';
     import { FileLock, writeFileAtomic } from '@keelkit/concurrency/fs';
     const path = process.argv[1];
     ${code}`,
    [path],
  );

const HOLD = `await new FileLock(path).acquire(); console.log('held'); process.stdin.resume();`;

describe('FileLock', () => {
  test('six processes lose no increment, and leave nothing behind', async () => {
    const folder = tempFolder();
    const file = join(folder, 'count');
    fs.writeFileSync(file, '0');
    const code = `for (let i = 0; i < 25; i++) {
      await new FileLock(path).run(() => writeFileAtomic(path, String(Number(readFileSync(path)) + 1)));
    }`;
    const ends = await Promise.all(Array.from({ length: 6 }, () => start(code, file).ended));
    expect(ends.map(({ stderr }) => stderr).join('')).toBe('');
    expect(fs.readFileSync(file, 'utf8')).toBe('150');
    if (process.platform === 'linux') expect(fs.readdirSync(folder)).toEqual(['count']);
  });

  test.runIf(process.platform !== 'win32')(
    'a paused holder keeps it; a killed one frees it',
    async () => {
      const file = join(tempFolder(), 'file');
      const holder = start(HOLD, file);
      await holder.shows('held');
      holder.child.kill('SIGSTOP');
      const waiting = new FileLock(file).run(() => 'taken over');
      await expect(new FileLock(file).acquire({ timeoutMs: 50 })).rejects.toThrow(file);
      holder.child.kill('SIGKILL');
      expect(await waiting).toBe('taken over');
    },
  );

  test('a held lock does not keep its process alive', async () => {
    const file = join(tempFolder(), 'file');
    expect((await start('await new FileLock(path).acquire();', file).ended).exitCode).toBe(0);
    (await new FileLock(file).tryAcquire())!.release();
  });

  test('is one lock through a symbolic link, in a deep folder, under a long name', async () => {
    const folder = join(tempFolder(), 'd'.repeat(150));
    const file = join(folder, 'f'.repeat(255));
    fs.mkdirSync(folder);
    fs.symlinkSync(file, join(folder, 'link'));
    const other = await new FileLock(file).run(() =>
      new FileLock(join(folder, 'link')).tryAcquire(),
    );
    expect(other).toBeUndefined();
  });

  test('names a missing folder', async () => {
    await expect(new FileLock(join(tempFolder(), 'no', 'file')).acquire()).rejects.toMatchObject({
      code: 'LOCK_FAILED',
      cause: { code: 'ENOENT' },
    });
  });

  describe.runIf(process.platform === 'linux')('on Linux', () => {
    test("never takes another machine's holder for dead", async () => {
      const file = join(tempFolder(), 'file');
      const holder = start(HOLD, file);
      await holder.shows('held');
      holder.child.kill('SIGKILL');
      await holder.ended;
      const [socket] = fs.readdirSync(`${file}.lock`);
      fs.renameSync(join(`${file}.lock`, socket), join(`${file}.lock`, socket.replace(/\w/g, '0')));
      await expect(new FileLock(file).acquire({ timeoutMs: 1 })).rejects.toThrow('another machine');
    });

    test.each(['yarn.lock', 'yarn.lock/notes'])("leaves somebody else's %s alone", async (name) => {
      const folder = tempFolder();
      fs.mkdirSync(join(folder, name, '..'), { recursive: true });
      fs.writeFileSync(join(folder, name), 'mine');
      await expect(new FileLock(join(folder, 'yarn')).acquire()).rejects.toThrow(
        'yarn.lock is in the way',
      );
      expect(fs.readFileSync(join(folder, name), 'utf8')).toBe('mine');
    });
  });
});

describe('writeFileAtomic', () => {
  test('a reader sees only whole files, even when the writer is killed', async () => {
    const file = join(tempFolder(), 'file');
    const code = `for (let i = 0; ; i++) {
      await writeFileAtomic(path, String(i % 10).repeat(300_000));
      console.log('wrote', i);
    }`;
    const writer = start(code, file);
    await writer.shows('wrote 0');
    const seen = new Set<string>();
    function look() {
      const text = fs.readFileSync(file, 'latin1');
      expect(text === text[0].repeat(300_000)).toBe(true);
      seen.add(text[0]);
    }
    while (seen.size < 5) look();
    writer.child.kill('SIGKILL');
    await writer.ended;
    look();
  });

  test.runIf(process.platform !== 'win32')('keeps links and modes', async () => {
    const folder = tempFolder();
    const [file, link] = [join(folder, 'file'), join(folder, 'link')];
    fs.symlinkSync('file', link);
    await writeFileAtomic(link, 'new', { mode: 0o600 });
    expect(fs.statSync(file).mode & 0o777).toBe(0o600);
    fs.chmodSync(file, 0o764);
    await writeFileAtomic(link, Buffer.from('again'), { mode: 0o600 });
    expect(fs.statSync(file).mode & 0o777).toBe(0o764);
    expect([fs.readlinkSync(link), fs.readFileSync(file, 'utf8')]).toEqual(['file', 'again']);
  });

  test.runIf(process.getuid?.() === 0)('keeps the owner', async () => {
    const file = join(tempFolder(), 'file');
    fs.writeFileSync(file, 'old');
    fs.chownSync(file, 1234, 5678);
    await writeFileAtomic(file, 'new');
    expect(fs.statSync(file)).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test("refuses a read-only file, even in the user's own folder", async () => {
    const folder = tempFolder();
    const file = join(folder, 'file');
    fs.writeFileSync(file, 'old', { mode: 0o444 });
    fs.chmodSync(folder, 0o777);
    const code = `
      if (process.getuid?.() === 0) process.setuid(65534);
      await writeFileAtomic(path, 'new').catch((e) => console.log(e.code, e.message));`;
    const { stdout } = await start(code, file).ended;
    expect(stdout).toBe(`WRITE_FAILED Cannot write ${file}: permission denied\n`);
    expect([fs.readdirSync(folder), fs.readFileSync(file, 'utf8')]).toEqual([['file'], 'old']);
  });

  test('lets root replace a read-only file, as a plain write does', async (context) => {
    context.skip(process.getuid?.() !== 0, 'it needs root');
    const file = join(tempFolder(), 'file');
    fs.writeFileSync(file, 'old', { mode: 0o444 });
    await writeFileAtomic(file, 'new');
    expect([fs.readFileSync(file, 'utf8'), fs.statSync(file).mode & 0o777]).toEqual(['new', 0o444]);
  });

  test('refuses a folder', async () => {
    await expect(writeFileAtomic(tempFolder(), 'new')).rejects.toThrow('not a regular file');
  });
});
