import type { Notice } from '../../../core/notice.ts';
import type { Route } from '../description/routes.ts';
import { safeOutputPath } from '../settings/address.ts';

/** What asked for an output path. */
export interface Claim {
  /** A source file or a setting, as a message names it. */
  readonly by: string;
  readonly file?: string;
  readonly line?: number;
  /** A `chosen` path was given by hand and replaces a `derived` one; a `copied` file replaces anything. */
  readonly rank: 'derived' | 'chosen' | 'copied';
}

/** Routes by output path, with a notice wherever two claim one path or one leaves the output folder. */
export class RouteTable {
  readonly routes = new Map<string, Route>();
  readonly notices: Notice[] = [];
  private readonly claims = new Map<string, Claim>();

  /** `make` gets the tidied path. An empty `saveAs` means that the page is switched off. */
  add(saveAs: string, claim: Claim, make: (outputPath: string) => Route): void {
    if (saveAs === '') return;
    const path = safeOutputPath(saveAs);
    if (path === undefined) {
      this.report(claim, 'error', 'unsafe-output', `${saveAs} lies outside the output folder, so it is not written.`);
      return;
    }
    const earlier = this.claims.get(path);
    if (earlier && !this.replaces(claim, earlier, path)) return;
    this.claims.set(path, claim);
    this.routes.set(path, make(path));
  }

  private replaces(claim: Claim, earlier: Claim, path: string): boolean {
    if (claim.rank === 'copied') {
      const message = `${claim.by} is copied to ${path}, over what ${earlier.by} puts there.`;
      if (earlier.rank !== 'copied') this.report(earlier, 'warning', 'duplicate-output', message);
      return true;
    }
    if (claim.rank !== earlier.rank) return claim.rank === 'chosen';
    const message = `${earlier.by} and ${claim.by} are both saved as ${path}, which stops Pelican's build. The first is kept.`;
    this.report(claim.file === undefined ? earlier : claim, 'error', 'duplicate-output', message);
    return false;
  }

  private report({ file, line }: Claim, severity: Notice['severity'], code: string, message: string): void {
    this.notices.push({ code, severity, message, file, line });
  }
}
