import type { Variables } from '../../../jinja/index.ts';
import type { Value } from '../../../python/index.ts';
import type { PageKind, PageRoute, Status } from '../description/routes.ts';
import type { SiteModel } from '../model/model.ts';
import { pathToRoot } from '../settings/address.ts';
import { layered, siteVariables } from './variables.ts';

export interface PagePlan {
  readonly kind: PageKind;
  /** Without an ending. The first that exists is used. */
  readonly templates: readonly string[];
  readonly title: string;
  readonly sourcePath?: string;
  readonly status?: Status;
  /** The variables that this page has beyond the site's. */
  own(): Iterable<readonly [string, Value]>;
}

/** A route that holds no variables until it is rendered. */
export class PlannedPage implements PageRoute {
  readonly type = 'page';
  readonly kind: PageKind;
  readonly title: string;
  readonly sourcePath?: string;
  readonly status?: Status;

  constructor(
    readonly outputPath: string,
    private readonly plan: PagePlan,
    private readonly model: SiteModel,
  ) {
    ({ kind: this.kind, title: this.title, sourcePath: this.sourcePath, status: this.status } = plan);
  }

  get language(): string {
    return this.model.setup.language;
  }

  /** Looked up each time, since templates come and go while routes stay. */
  get template(): string {
    const { settings, templates } = this.model.setup;
    const endings = this.kind === 'template_page' ? [''] : settings.texts('TEMPLATE_EXTENSIONS');
    if (endings.length === 1 && this.plan.templates.length === 1) return this.plan.templates[0] + endings[0];
    const names = this.plan.templates.flatMap((name) => endings.map((ending) => name + ending));
    return (names.length > 1 && names.find((name) => templates.resolve(name))) || (names[0] ?? this.plan.templates[0]);
  }

  variables(): Variables {
    const own = new Map<string, Value>(this.plan.own()).set('output_file', this.outputPath);
    if (this.model.setup.settings.flag('RELATIVE_URLS')) {
      const root = pathToRoot(this.outputPath);
      own.set('SITEURL', root).set('localsiteurl', root);
    }
    return layered(own, siteVariables(this.model));
  }
}
