import { defineConfig } from 'vitest/config';

/** They need a server, which `npm run test:system` starts. */
export const systemTests = '{packages,apps}/*/test/system/*.test.ts';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: [systemTests],
    setupFiles: ['test/support/seed.ts'],
    // Tests import the built packages, loaded by Node itself as a user's program would.
    server: { deps: { external: [/\/dist\//] } },
    // Only a guard against hangs: no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
