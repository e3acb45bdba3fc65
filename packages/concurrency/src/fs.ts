export { FileEvent, type FileEventOptions } from './fs/file-event.js';
export { FileLock } from './fs/file-lock.js';
export { writeFileAtomic, type WriteFileAtomicOptions } from './fs/write-file-atomic.js';
