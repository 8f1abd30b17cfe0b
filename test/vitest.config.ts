import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    exclude: ['**/node_modules/**', 'stack/**', 'compat/**'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    env: { TOKENWIRE_LOG: 'silent' },
    // The built package is loaded by Node itself, as in an app.
    server: { deps: { external: [/\/dist\//] } },
  },
});
