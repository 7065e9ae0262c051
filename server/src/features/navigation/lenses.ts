import type { Span } from '../../core/lines.ts';
import type { Place } from '../../project/index.ts';
import { blocksNamed, type OwnedBlock } from '../inheritance.ts';
import { type Subject, spanOf } from '../subject.ts';

export interface Lens {
  readonly span: Span;
  readonly title: string;
  readonly places: readonly Place[];
}

/** On each block: the parent's block that it overrides, and the user's templates that override it. */
export function lensesOf(subject: Subject): Lens[] {
  const { analysis, document } = subject;
  const ancestors = analysis.ancestorsOf(document.path);
  const descendants = analysis.descendantsOf(document.path).filter(({ path }) => analysis.project.isTemplate(path));
  const placeOf = ({ owner, block }: OwnedBlock): Place => ({ path: owner.path, span: spanOf(block.name) });
  return [...analysis.blocksOf(document.path)].flatMap(([name, block]) => {
    const span = spanOf(block.name);
    const [parent] = blocksNamed(subject, ancestors, name);
    const places = blocksNamed(subject, descendants, name).map(placeOf);
    return [
      ...(parent ? [{ span, title: `overrides ${parent.owner.name}`, places: [placeOf(parent)] }] : []),
      ...(places.length > 0 ? [{ span, title: `overridden in ${places.length}`, places }] : []),
    ];
  });
}
