import { dirname } from 'pathe';

/** The path itself, then each folder above it. */
export function* selfAndAncestors(path: string): Generator<string> {
  for (let current = path; ; current = dirname(current)) {
    yield current;
    if (dirname(current) === current || /^[a-z]:\/?$/i.test(current)) return;
  }
}
