import Module from 'node:module';

/** From Node 22 on, what this thread loads afterwards is compiled once and kept in the system's temporary folder. */
export function useCompileCache(): void {
  (Module as { enableCompileCache?(): void }).enableCompileCache?.();
}
