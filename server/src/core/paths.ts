import { dirname, join } from 'pathe';

const TIDY = /^\w[\w.-]*(?:\/\w[\w.-]*)*$/;

/** Whether a relative path is of the common kind that needs no tidying and cannot lead upwards. */
export function isTidy(path: string): boolean {
  return TIDY.test(path);
}

/** As `join` for a folder that is tidy already, and far quicker, which counts when it is done for every file. */
export function joinBelow(folder: string, path: string): string {
  return isTidy(path) && !folder.endsWith('/') ? `${folder}/${path}` : join(folder, path);
}

/** The path itself, then each folder above it. */
export function* selfAndAncestors(path: string): Generator<string> {
  for (let current = path; ; current = dirname(current)) {
    yield current;
    if (dirname(current) === current || /^[a-z]:\/?$/i.test(current)) return;
  }
}
