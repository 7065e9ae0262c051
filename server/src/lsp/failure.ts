/** The log's line for a fault of ours, with its stack. */
export function describeFailure(during: string, error: unknown): string {
  return `${during} failed: ${error instanceof Error ? error.stack : error}`;
}
