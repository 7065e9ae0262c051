import type { Hash } from 'node:crypto';

/** Node's own, loaded at first use, since most builds need no hash. */
export function createHash(algorithm: string): Hash {
  const crypto: typeof import('node:crypto') = require('node:crypto');
  return crypto.createHash(algorithm);
}
