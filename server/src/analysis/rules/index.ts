import type { Project } from '../../project/index.ts';
import type { Rule } from '../rule.ts';
import { blockNotShown } from './block-not-shown.ts';
import { delimitersInString } from './delimiters-in-string.ts';
import { djangoSyntax } from './django-syntax.ts';
import { filterArguments } from './filter-arguments.ts';
import { fuzzyTranslation } from './fuzzy-translation.ts';
import { importWithoutContext } from './import-without-context.ts';
import { jinjaInHtmlComment } from './jinja-in-html-comment.ts';
import { jinja1Syntax } from './jinja1-syntax.ts';
import { macroArguments } from './macro-arguments.ts';
import { makoSyntax } from './mako-syntax.ts';
import { missingTemplate } from './missing-template.ts';
import { missingTranslation } from './missing-translation.ts';
import { orderblocksIgnoredContent } from './orderblocks-ignored-content.ts';
import { orderblocksUnknownBlock } from './orderblocks-unknown-block.ts';
import { outputOutsideBlock } from './output-outside-block.ts';
import { python2Method } from './python2-method.ts';
import { setInLoop } from './set-in-loop.ts';
import { shadowedMacro } from './shadowed-macro.ts';
import { siteRequirement } from './site-requirement.ts';
import { syntaxError } from './syntax-error.ts';
import { templateCycle } from './template-cycle.ts';
import { translationPlaceholders } from './translation-placeholders.ts';
import { uncalledMethod } from './uncalled-method.ts';
import { undefinedVariable } from './undefined-variable.ts';
import { unknownAttribute } from './unknown-attribute.ts';
import { unknownFilter } from './unknown-filter.ts';
import { unknownImport } from './unknown-import.ts';
import { unknownTag } from './unknown-tag.ts';
import { unknownTest } from './unknown-test.ts';
import { unreadableFile } from './unreadable-file.ts';
import { unusedImport } from './unused-import.ts';
import { unusedMacro } from './unused-macro.ts';
import { wrongUnpacking } from './wrong-unpacking.ts';

/** The rules that hold for any Jinja, in the order of docs/rules.md. */
export const jinjaRules: readonly Rule[] = [
  syntaxError,
  unknownTag,
  unknownFilter,
  unknownTest,
  unreadableFile,
  missingTemplate,
  templateCycle,
  undefinedVariable,
  unknownAttribute,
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
  missingTranslation,
  fuzzyTranslation,
  translationPlaceholders,
  jinjaInHtmlComment,
  djangoSyntax,
  jinja1Syntax,
  makoSyntax,
  orderblocksIgnoredContent,
  orderblocksUnknownBlock,
  siteRequirement,
  unusedMacro,
  unusedImport,
];

export function rulesFor({ framework }: Project): readonly Rule[] {
  return framework.isLeftAlone ? [] : [...jinjaRules, ...(framework.rules ?? [])];
}
