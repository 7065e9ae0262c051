import { isNeverDefined } from '../../../analysis/names/missing-names.ts';
import { defineRule } from '../../../analysis/rule.ts';
import { isSettingName } from '../../../analysis/templates/syntax.ts';

export const undeclaredSetting = defineRule({
  code: 'undeclared-setting',
  severity: 'hint',
  summary: "A setting of the theme's own is used without a test, and neither the site nor `preen.json` has it.",
  details: 'Under `settings` in `preen.json` it gets help text, and a sample value for the preview.',
  example: '<img src="{{ PROFILE_PICTURE }}">',
  visit: (context) => {
    const reported = new Set<string>();
    return {
      Name(node) {
        const { name } = node;
        if (!isSettingName(name) || reported.has(name)) return;
        if (!context.facts.about(node).relied.has(node) || !isNeverDefined(node, context)) return;
        reported.add(name);
        context.report(node, `${name} is not set. If it is one of the theme's settings, describe it in preen.json.`);
      },
    };
  },
});
