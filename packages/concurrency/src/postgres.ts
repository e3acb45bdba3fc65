export type { PostgresPool } from './postgres/pool.js';
export { PostgresLock, type PostgresLockOptions } from './postgres/postgres-lock.js';
export type { PostgresGuard } from './postgres/session.js';
