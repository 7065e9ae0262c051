import type { Notice } from '../../../core/notice.ts';
import type { GeneratedRoute } from '../description/routes.ts';

/** Files that exist because a rendered page asked for them, such as the bundles of the `assets` tag. */
export class RequestedFiles {
  /** By a name that stays when an edit changes the output path, so that versions do not pile up. */
  readonly routes = new Map<string, GeneratedRoute>();
  notices: Notice[] = [];
  /** A new object after every change to a file. What was worked out for an earlier one is stale. */
  edition: object = {};

  /** The routes stay, for pages that are still open. */
  outdate(): void {
    this.edition = {};
    this.notices = [];
  }
}
