import { compileRegex, joinPaths, pathRoot } from '../../index.ts';
import type { Sandbox } from '../sandbox.ts';

function namePattern(segment: string): string {
  return segment.replace(/\[!?[^\]]+\]|\W/gu, (token) => {
    if (token.length > 2) return token.replace('[!', '[^');
    if (token === '*') return '.*';
    return token === '?' ? '.' : `\\${token}`;
  });
}

function* matching(
  sandbox: Sandbox,
  base: string,
  segments: readonly string[],
  findsHidden: boolean,
): Generator<string> {
  const [segment, ...rest] = segments;
  if (segment === undefined) {
    if (sandbox.stat(base)) yield base;
  } else if (!/[*?[]/.test(segment)) {
    yield* matching(sandbox, joinPaths([base, segment]), rest, findsHidden);
  } else if (sandbox.stat(base)?.kind === 'directory') {
    if (segment === '**') yield* matching(sandbox, base, rest, findsHidden);
    const pattern = compileRegex(namePattern(segment === '**' ? '*' : segment));
    for (const { name } of sandbox.list(base)) {
      const path = joinPaths([base, name]);
      const isVisible = findsHidden || name[0] !== '.' || segment[0] === '.';
      if (!isVisible || !pattern.fullMatch(name) || !sandbox.isReadable(sandbox.absolute(path))) continue;
      yield* matching(sandbox, path, segment === '**' ? segments : rest, findsHidden);
    }
  }
}

/** The paths below `base` that match a shell pattern. `pathlib` finds hidden files, and the `glob` module does not. */
export function glob(sandbox: Sandbox, base: string, pattern: string, findsHidden: boolean): Iterable<string> {
  const root = pathRoot(pattern);
  return matching(sandbox, root || base, pattern.slice(root.length).split('/'), findsHidden);
}
