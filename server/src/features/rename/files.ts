import { join } from 'pathe';
import type { Analysis } from '../../analysis/index.ts';
import { isInside } from '../../core/files.ts';
import { InputError } from '../../core/notice.ts';
import { type Change, groupEdits } from '../change.ts';
import { linksOf } from '../navigation/links.ts';
import { sourceText } from '../subject.ts';

export interface Move {
  /** A file or a folder. */
  readonly from: string;
  readonly to: string;
}

/** The edits that keep references to templates and static files right when these move. */
export function followMoves(analysis: Analysis, moves: readonly Move[]): Change {
  const edits = analysis
    .documents()
    .filter(({ path }) => analysis.project.isTemplate(path))
    .flatMap((document) =>
      linksOf({ analysis, document }).flatMap(({ span, target }) => {
        const move = moves.find(({ from }) => isInside(from, target));
        const [, prefix = '', name] = /^(![a-z]+\/)?(.*)$/s.exec(sourceText(document, span)) ?? [];
        const folder = move && rootLoading(target, name);
        if (!move || !folder) return [];
        const moved = move.to + target.slice(move.from.length);
        // Outside the folder that names are looked up in, no name reaches it.
        if (!isInside(folder, moved) || /["'\\]/.test(moved.slice(folder.length))) return [];
        return { path: document.path, ...span, text: prefix + moved.slice(folder.length + 1) };
      }),
    );
  return { edits: groupEdits(edits) };
}

/** The folder in which `name` led to `target`. */
function rootLoading(target: string, name: string): string | undefined {
  const ending = join('/', name);
  return target.endsWith(ending) ? target.slice(0, -ending.length) : undefined;
}

export function renameTemplate(analysis: Analysis, from: string, newName: string): Change {
  if (!analysis.project.isTemplate(from)) throw new InputError(`${from} is not one of your templates.`);
  const to = newTemplatePath(analysis, from, newName.replace(/^![a-z]+\//, ''));
  return { ...followMoves(analysis, [{ from, to }]), rename: { from, to } };
}

/** Where a template called `name` goes, in the same root as `beside`. Refuses a name that is taken or leads out. */
export function newTemplatePath({ project }: Analysis, beside: string, name: string): string {
  if (name.split('/').some((part) => /^\.*$|["'\\:*?<>|\p{Cc}]/u.test(part)) || name.startsWith('!')) {
    throw new InputError(`"${name}" is no template name: write one such as partials/card.html.`);
  }
  const folders = project.templates.roots.map(({ folder }) => folder).filter((folder) => isInside(folder, beside));
  const [folder = project.root] = folders.sort((left, right) => right.length - left.length);
  const path = join(folder, name);
  if (project.host.files.stat(path) || project.templates.resolve(name)) {
    throw new InputError(`A template called ${name} already exists.`);
  }
  return path;
}
