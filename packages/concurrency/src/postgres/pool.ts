/** The part of `pg.Pool` that the lock uses, so that its types need no `@types/pg`. */
export interface PostgresPool {
  connect(): Promise<PostgresClient>;
  query(text: string): Promise<{ rows: unknown[] }>;
}

export interface PostgresClient {
  query(config: { text: string }): Promise<{ rows: Record<string, unknown>[] }>;
  /** `true` closes the connection instead of returning it to the pool. */
  release(destroy?: boolean): void;
  on(event: 'error', listener: (error: Error) => void): unknown;
  off(event: 'error', listener: (error: Error) => void): unknown;
}
