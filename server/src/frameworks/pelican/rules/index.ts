import type { Rule } from '../../../analysis/rule.ts';
import { customField } from './custom-field.ts';
import { feedFormat } from './feed-format.ts';
import { missingGettext } from './missing-gettext.ts';
import { missingStaticFile } from './missing-static-file.ts';
import { pluginNotEnabled } from './plugin-not-enabled.ts';
import { requireNeedsHost } from './require-needs-host.ts';
import { retiredName } from './retired-name.ts';
import { undeclaredSetting } from './undeclared-setting.ts';
import { unusedTemplate } from './unused-template.ts';
import { variableNotOnPage } from './variable-not-on-page.ts';

/** In the order of docs/rules.md. */
export const pelicanRules: readonly Rule[] = [
  variableNotOnPage,
  retiredName,
  feedFormat,
  missingStaticFile,
  missingGettext,
  pluginNotEnabled,
  undeclaredSetting,
  customField,
  requireNeedsHost,
  unusedTemplate,
];
