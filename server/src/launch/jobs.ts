// The entry of the main bundle. Each job's modules are set up only when that job starts.
export const jobs = {
  commandLine: () => import('../cli/main.ts'),
  buildThread: () => import('../cli/build-thread/main.ts'),
};
