import { mediaTypeOf } from '../http/reply.ts';
import type { AssetKind } from '../messages.ts';

const MOST_REMEMBERED = 500;
const KINDS: readonly (readonly [RegExp, AssetKind])[] = [
  [/^text\/css/, 'style'],
  [/javascript/, 'script'],
  [/^(image|font)\//, 'media'],
];

/**
 * Remembers the stylesheets, scripts and pictures that pages asked for, missing ones too. Comparing what is served
 * catches every cause alike: an edit, a new file, a bundle's part, a setting.
 */
export class LoadedAssets {
  private readonly loaded = new Map<string, { kind: AssetKind; fingerprint: string }>();

  constructor(private readonly fingerprintOf: (path: string) => Promise<string>) {}

  async remember(path: string): Promise<void> {
    const kind = KINDS.find(([pattern]) => pattern.test(mediaTypeOf(path)))?.[1];
    if (!kind || this.loaded.has(path)) return;
    if (this.loaded.size >= MOST_REMEMBERED) this.forgetOldest();
    this.loaded.set(path, { kind, fingerprint: await this.fingerprintOf(path) });
  }

  async takeChanges(): Promise<AssetKind[]> {
    const kinds = new Set<AssetKind>();
    for (const [path, asset] of this.loaded) {
      const fingerprint = await this.fingerprintOf(path);
      if (fingerprint !== asset.fingerprint) kinds.add(asset.kind);
      asset.fingerprint = fingerprint;
    }
    return [...kinds];
  }

  clear(): void {
    this.loaded.clear();
  }

  /** A gallery's pictures must not push out its stylesheet. */
  private forgetOldest(): void {
    const paths = [...this.loaded.keys()];
    this.loaded.delete(paths.find((path) => this.loaded.get(path)?.kind === 'media') ?? paths[0]);
  }
}
