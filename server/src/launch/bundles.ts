import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { threadId } from 'node:worker_threads';

interface Bundle {
  readonly script: Script;
  readonly module: { exports: unknown };
  readonly isCompiledAnew: boolean;
}

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/**
 * Loads bundles from V8's bytecode where that was saved, which Node 20's `require` cannot.
 * Each is one function expression, which scripts/wrapping.js has put around a CommonJS module.
 */
export class Bundles {
  private readonly loaded = new Map<string, Bundle>();
  private readonly savedFolder: string;

  /** V8 compares only the source's length, so `buildId` must change with the bundles. */
  constructor(
    private readonly folder: string,
    buildId: string,
  ) {
    this.savedFolder = join(folder, 'compiled', `${buildId}-${process.versions.v8}-${process.arch}`);
  }

  load(name: string): unknown {
    return (this.loaded.get(name) ?? this.run(name)).module.exports;
  }

  /** Keeps the bytecode of all that has run so far. Where the folder is read-only, the next start compiles again. */
  saveBytecode(): void {
    for (const [name, { script, isCompiledAnew }] of this.loaded) {
      if (!isCompiledAnew) continue;
      try {
        this.save(name, script.createCachedData());
      } catch {
        return;
      }
    }
  }

  private savedPath(name: string): string {
    return join(this.savedFolder, `${basename(name, '.js')}.bin`);
  }

  private save(name: string, bytecode: Buffer): void {
    const temporary = `${this.savedPath(name)}.${process.pid}-${threadId}`;
    mkdirSync(this.savedFolder, { recursive: true });
    try {
      writeFileSync(temporary, bytecode, { flush: true });
      renameSync(temporary, this.savedPath(name));
    } finally {
      rmSync(temporary, { force: true });
    }
  }

  private run(name: string): Bundle {
    const filename = join(this.folder, name);
    const cachedData = readIfThere(this.savedPath(name));
    const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
    const bundle = { script, module: { exports: {} }, isCompiledAnew: script.cachedDataRejected !== false };
    this.loaded.set(name, bundle);
    const fromNode = createRequire(filename);
    const requireOwn = (id: string): unknown => (id.startsWith('./') ? this.load(id) : fromNode(id));
    script.runInThisContext()(bundle.module, bundle.module.exports, requireOwn, pathToFileURL(filename).href);
    return bundle;
  }
}
