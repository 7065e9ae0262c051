import { defineConfig } from 'vitest/config';
import { PATIENCE } from './harness/editor.ts';

export default defineConfig({
  test: {
    include: ['test/editor/**/*.test.ts'],
    globalSetup: 'test/editor/harness/global-setup.ts',
    testTimeout: 4 * PATIENCE,
    hookTimeout: PATIENCE,
    expect: { poll: { timeout: PATIENCE, interval: 100 } },
    // One VS Code at a time.
    fileParallelism: false,
  },
});
