import { defineConfig } from 'vitest/config';

const shared = {
  testTimeout: 60_000,
  hookTimeout: 60_000,
  env: { TOKENWIRE_LOG: 'silent' },
  // The built package is loaded by Node itself, as in an app.
  server: { deps: { external: [/\/dist\//] } },
};

/** These need other programs or large installs, so each has an npm script of its own. */
const SEPARATE = ['stack', 'browser', 'compat'];

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: 'main', exclude: ['**/node_modules/**', ...SEPARATE.map((name) => `${name}/**`)] } },
      ...SEPARATE.map((name) => ({ test: { ...shared, name, include: [`${name}/*.test.ts`] } })),
    ],
  },
});
