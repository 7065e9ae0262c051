import { dirname, relative } from 'pathe';
import { isInside } from '../../core/files.ts';
import { LineIndex } from '../../core/lines.ts';
import { remember } from '../../core/maps.ts';
import type { SourcePlace, TemplateSource } from '../../jinja/index.ts';
import type { Project } from '../../project/index.ts';
import { sourceFoldersOf } from '../../project/index.ts';
import type { LabelledPlace, LineRange } from '../messages.ts';

/** Turns offsets in a project's files into lines, and names them briefly. */
export class Places {
  private readonly indexes = new Map<TemplateSource, LineIndex>();

  constructor(private readonly project: Project) {}

  shorten(file: string): string {
    const { root, model, templates } = this.project;
    // A theme or content outside the project goes by the name of its own folder.
    const outside = [...sourceFoldersOf(model), ...templates.roots.map(({ folder }) => dirname(folder))];
    const base = isInside(root, file) ? root : outside.filter((folder) => isInside(folder, file)).map(dirname)[0];
    return base === undefined ? file : relative(base, file);
  }

  at(file: string, line = 1, column = 1): LabelledPlace {
    return { file, line, column, label: `${this.shorten(file)}:${line}` };
  }

  of({ source, span }: SourcePlace, offset = span.start): LabelledPlace {
    const { line, column } = this.linesOf(source).positionAt(offset);
    return this.at(source.path, line, column);
  }

  rangeOf({ source, span }: SourcePlace): LineRange {
    const lines = this.linesOf(source);
    return { file: source.path, first: lines.positionAt(span.start).line, last: lines.positionAt(span.end).line };
  }

  private linesOf(source: TemplateSource): LineIndex {
    const index = remember(this.indexes, source, () => new LineIndex(source.text));
    return index;
  }
}
