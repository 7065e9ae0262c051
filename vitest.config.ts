import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need Chromium, VS Code, Python or the npm registry, so each has a command of its own.
    exclude: ['test/browser/**', 'test/editor/**', 'test/package/**', 'test/reference/**'],
    // A long fuzz run takes as long as it takes.
    testTimeout: process.env.PREEN_FUZZ ? 0 : 60_000,
  },
});
