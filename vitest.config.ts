import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need Chromium, VS Code or Python, so each has a command of its own.
    exclude: ['test/browser/**', 'test/editor/**', 'test/reference/**'],
    testTimeout: 60_000,
  },
});
