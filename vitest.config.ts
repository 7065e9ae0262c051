import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need Chromium, VS Code, Python or the npm registry, so each has a command of its own.
    exclude: ['test/browser/**', 'test/editor/**', 'test/package/**', 'test/reference/**'],
    // Only there to end a hang, so a slow machine must not reach it. A long fuzz run has none.
    testTimeout: process.env.PREEN_FUZZ ? 0 : 600_000,
  },
});
