import { defineConfig } from 'vitest/config';
import base, { systemTests } from './vitest.config.js';

export default defineConfig({
  test: {
    ...base.test,
    include: [systemTests],
    exclude: [],
    globalSetup: ['packages/concurrency/test/system/server.ts'],
  },
});
