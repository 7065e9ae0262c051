import type { Rule } from '../rule.ts';
import { blockNotShown } from './block-not-shown.ts';
import { customField } from '../../frameworks/pelican/rules/custom-field.ts';
import { delimitersInString } from './delimiters-in-string.ts';
import { djangoSyntax } from './django-syntax.ts';
import { feedFormat } from '../../frameworks/pelican/rules/feed-format.ts';
import { filterArguments } from './filter-arguments.ts';
import { fuzzyTranslation } from './fuzzy-translation.ts';
import { importWithoutContext } from './import-without-context.ts';
import { jinjaInHtmlComment } from './jinja-in-html-comment.ts';
import { jinja1Syntax } from './jinja1-syntax.ts';
import { macroArguments } from './macro-arguments.ts';
import { makoSyntax } from './mako-syntax.ts';
import { missingGettext } from '../../frameworks/pelican/rules/missing-gettext.ts';
import { missingStaticFile } from '../../frameworks/pelican/rules/missing-static-file.ts';
import { missingTemplate } from './missing-template.ts';
import { missingTranslation } from './missing-translation.ts';
import { orderblocksIgnoredContent } from './orderblocks-ignored-content.ts';
import { orderblocksUnknownBlock } from './orderblocks-unknown-block.ts';
import { outputOutsideBlock } from './output-outside-block.ts';
import { pluginNotEnabled } from '../../frameworks/pelican/rules/plugin-not-enabled.ts';
import { python2Method } from './python2-method.ts';
import { requireNeedsHost } from '../../frameworks/pelican/rules/require-needs-host.ts';
import { retiredName } from '../../frameworks/pelican/rules/retired-name.ts';
import { setInLoop } from './set-in-loop.ts';
import { shadowedMacro } from './shadowed-macro.ts';
import { siteRequirement } from './site-requirement.ts';
import { syntaxError } from './syntax-error.ts';
import { templateCycle } from './template-cycle.ts';
import { translationPlaceholders } from './translation-placeholders.ts';
import { uncalledMethod } from './uncalled-method.ts';
import { undeclaredSetting } from '../../frameworks/pelican/rules/undeclared-setting.ts';
import { undefinedVariable } from './undefined-variable.ts';
import { unknownAttribute } from './unknown-attribute.ts';
import { unknownFilter } from './unknown-filter.ts';
import { unknownImport } from './unknown-import.ts';
import { unknownTag } from './unknown-tag.ts';
import { unknownTest } from './unknown-test.ts';
import { unreadableFile } from './unreadable-file.ts';
import { unusedImport } from './unused-import.ts';
import { unusedMacro } from './unused-macro.ts';
import { unusedTemplate } from '../../frameworks/pelican/rules/unused-template.ts';
import { variableNotOnPage } from '../../frameworks/pelican/rules/variable-not-on-page.ts';
import { wrongUnpacking } from './wrong-unpacking.ts';

/** In the order of docs/rules.md. */
export const rules: readonly Rule[] = [
  syntaxError,
  unknownTag,
  unknownFilter,
  unknownTest,
  unreadableFile,
  missingTemplate,
  templateCycle,
  undefinedVariable,
  variableNotOnPage,
  unknownAttribute,
  retiredName,
  feedFormat,
  uncalledMethod,
  python2Method,
  wrongUnpacking,
  setInLoop,
  delimitersInString,
  blockNotShown,
  outputOutsideBlock,
  shadowedMacro,
  macroArguments,
  filterArguments,
  unknownImport,
  importWithoutContext,
  missingStaticFile,
  missingGettext,
  missingTranslation,
  fuzzyTranslation,
  translationPlaceholders,
  pluginNotEnabled,
  jinjaInHtmlComment,
  djangoSyntax,
  jinja1Syntax,
  makoSyntax,
  orderblocksIgnoredContent,
  orderblocksUnknownBlock,
  siteRequirement,
  undeclaredSetting,
  customField,
  requireNeedsHost,
  unusedMacro,
  unusedImport,
  unusedTemplate,
];
