import { isMainThread } from 'node:worker_threads';
import { BackgroundWorker, type WorkContext } from '@keelkit/concurrency/threads';

export function double(n: number, context: WorkContext<string>): string {
  context.progress('halfway');
  return `${n * 2} in ${isMainThread ? 'the main' : 'a'} thread`;
}

if (isMainThread) {
  const worker = new BackgroundWorker<typeof double>(new URL(import.meta.url), {
    export: 'double',
  });
  console.log(await worker.run(21, { onProgress: (text) => console.log(text) }));
}
