import type { Hash } from 'node:crypto';

/** Node's own, loaded at first use, since most runs need no hash and loading takes 10 ms. */
export function createHash(algorithm: string): Hash {
  const crypto: typeof import('node:crypto') = require('node:crypto');
  return crypto.createHash(algorithm);
}
