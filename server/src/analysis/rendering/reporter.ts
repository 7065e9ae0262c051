import { remember } from '../../core/maps.ts';
import { InputError, noticeKey } from '../../core/notice.ts';
import type { TemplateError } from '../../jinja/index.ts';
import type { Page, Rendering } from '../../project/index.ts';
import type { Diagnostic } from '../model.ts';
import { configured, diagnosticAt } from '../reporting/diagnostics.ts';
import { unreadableFile } from '../rules/unreadable-file.ts';
import type { Snapshot } from '../snapshot.ts';
import { renderError } from './descriptions.ts';
import type { Failure } from './failure.ts';
import { locateFailure } from './failure.ts';
import { noticeDiagnostics } from './notices.ts';
import { judge } from './verdict.ts';

/** Turns the errors of many pages into one diagnostic for each fault. */
export class Reporter {
  private readonly failures = new Map<string, Failure | undefined>();
  private readonly judged = new Set<string>();

  constructor(private readonly snapshot: Snapshot) {}

  report(errors: Rendering['errors'], { outputPath: page, sourcePath }: Page): Diagnostic[] {
    // A statement that failed leaves its variables undefined, and what fails because of that is no new fault.
    const unset = new Set<string>();
    return errors.flatMap((error, index) => {
      if (error instanceof InputError) return this.describeUnreadable(error);
      const key = `${error.className} ${error.place ? `${error.place.span.start} ${error.place.source.path}` : error.message}`;
      const failure = remember(this.failures, key, () => locateFailure(error, this.snapshot));
      const lacksParent = index > 0 && error.missing?.kind === 'parent-block';
      const isCascade = lacksParent || failure?.reads.some((name) => unset.has(name));
      for (const name of failure?.writes ?? []) unset.add(name);
      if (isCascade || !this.isNew(key)) return [];
      return failure ? this.describe({ ...failure, error }, page) : this.describeUnplaced(error, page, sourcePath);
    });
  }

  private isNew(key: string): boolean {
    return this.judged.size < this.judged.add(key).size;
  }

  private describe(failure: Failure, page: string): Diagnostic[] {
    const { document, span } = failure;
    const verdict = judge(failure, page, this.snapshot);
    if (!verdict || (verdict.cause && !this.isNew(verdict.cause))) return [];
    const { code, severity, message } = verdict;
    return configured(
      diagnosticAt(document.path, document.lines, span, { code, severity, message, page }),
      this.snapshot.project,
      document,
    );
  }

  private describeUnreadable(error: InputError): Diagnostic[] {
    const { project } = this.snapshot;
    const notice = error.toNotice(project.isTemplate(error.file ?? '') ? unreadableFile.code : 'sample-data');
    return this.isNew(noticeKey(notice)) ? noticeDiagnostics(project, [notice]) : [];
  }

  private describeUnplaced({ className, message }: TemplateError, page: string, file?: string): Diagnostic[] {
    const { code, severity } = renderError;
    return noticeDiagnostics(this.snapshot.project, [
      { code, severity, file, message: `${className}: ${message} (rendering ${page}).` },
    ]);
  }
}
