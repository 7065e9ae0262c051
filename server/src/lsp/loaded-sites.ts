import type { SiteSetup } from '../frameworks/pelican/site/index.ts';
import type { Project } from '../project/index.ts';
import type { Locator } from './sources.ts';
import { LOAD_REQUEST } from './worker/protocol.ts';
import type { WorkerClient } from './worker-client.ts';

/** Knows whose content the worker has read. New settings are a new `SiteSetup`, for which it reads all again. */
export class LoadedSites {
  private loaded = new WeakSet<SiteSetup>();

  constructor(private readonly worker: WorkerClient) {
    worker.onDeath(() => {
      this.loaded = new WeakSet();
    });
  }

  /** A plain project has no content to wait for. */
  has({ setup }: Project): boolean {
    return setup === undefined || this.loaded.has(setup);
  }

  /** `file` is any file of the project. Rejects if the worker dies. */
  async load({ setup }: Project, file: Locator): Promise<void> {
    if (setup === undefined || this.loaded.has(setup)) return;
    await this.worker.connect().sendRequest(LOAD_REQUEST, { file });
    this.loaded.add(setup);
  }
}
