import type { Project, ProjectModel } from '../project/index.ts';
import type { Locator } from './sources.ts';
import { LOAD_REQUEST } from './worker/protocol.ts';
import type { WorkerClient } from './worker-client.ts';

/** Knows whose content the worker has read. New settings are a new model, for which it reads all again. */
export class LoadedSites {
  private loaded = new WeakSet<ProjectModel>();

  constructor(private readonly worker: WorkerClient) {
    worker.onDeath(() => {
      this.loaded = new WeakSet();
    });
  }

  /** A plain project has no content to wait for. */
  has({ model }: Project): boolean {
    return model.folders.content === undefined || this.loaded.has(model);
  }

  /** `file` is any file of the project. Rejects if the worker dies. */
  async load(project: Project, file: Locator): Promise<void> {
    if (this.has(project)) return;
    const { model } = project;
    await this.worker.connect().sendRequest(LOAD_REQUEST, { file });
    this.loaded.add(model);
  }
}
