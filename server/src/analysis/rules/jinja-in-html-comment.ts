import type { Span } from '../../core/lines.ts';
import type { Token } from '../../jinja/index.ts';
import type { Fix } from '../model.ts';
import { suggest } from '../reporting/fixes.ts';
import { defineRule, type RuleContext } from '../rule.ts';
import { tokensIn } from '../templates/documents.ts';
import { htmlCommentsIn } from '../templates/html-comments.ts';

const MESSAGE = 'This still runs inside an HTML comment. Only {# … #} switches Jinja off.';
const HARMLESS_TAG = /^((el|end)?if|else|(end)?for)$/;

/** Whether the comment is a remark that is meant to hold a value, such as `<!-- built on {{ date }} -->`. */
function isRemark(body: string, tokens: readonly Token[]): boolean {
  const prose = body.replace(/\{\{[^{}]*\}\}/g, '');
  return !tokens.some(({ type }) => type === 'tagStart') && /\p{L}/u.test(prose) && !/[<>]/.test(prose);
}

/** Printing, testing and looping over plain names neither fails nor reaches beyond the comment. */
function isHarmless(code: readonly Token[]): boolean {
  return code.every(({ type, value }, index) =>
    code[index - 1]?.type === 'tagStart' ? HARMLESS_TAG.test(value) : type !== 'operator' || value === ',',
  );
}

function toJinjaComment(comment: Span, body: string, { project }: RuleContext): Fix | undefined {
  const { commentStart, commentEnd } = project.environment.options;
  const splitsTag = project.environment.parse(body).errors.some(({ kind }) => kind === 'syntax');
  if (splitsTag || body.includes(commentEnd)) return undefined;
  return suggest(
    comment,
    `${commentStart}${body.replace(/^(?=[-+])|(?<=[-+])$/g, ' ')}${commentEnd}`,
    'Change to a Jinja comment',
  );
}

export const jinjaInHtmlComment = defineRule({
  code: 'jinja-in-html-comment',
  severity: 'warning',
  summary: 'Jinja inside an HTML comment still runs, and its result is still sent to readers.',
  details:
    'Conditional comments and remarks that print a value are left alone. Where it only prints, tests or loops over plain names, which cannot fail, it is a hint.',
  example: "<!-- {% include 'comments.html' %} -->",
  visit: (context) => ({
    Template() {
      const { document, report, sourceText } = context;
      let reportedEnd: number | undefined;
      for (const comment of htmlCommentsIn(document)) {
        // Editors comment a passage out line by line, and that is one fault.
        if (reportedEnd !== undefined && sourceText({ start: reportedEnd, end: comment.start }).trim() === '') {
          reportedEnd = comment.end;
          continue;
        }
        reportedEnd = undefined;
        const code = tokensIn(document, comment).filter(({ type }) => type !== 'data' && type !== 'comment');
        const body = sourceText({ start: comment.start + '<!--'.length, end: comment.end - '-->'.length });
        const end = code.find(({ type }) => type === 'tagEnd' || type === 'outputEnd')?.end;
        if (end === undefined || isRemark(body, code)) continue;
        const fix = toJinjaComment(comment, body, context);
        // Without a fix, a tag here pairs with one outside the comment.
        const severity = fix && isHarmless(code) ? 'hint' : 'warning';
        if (severity === 'warning') reportedEnd = comment.end;
        report({ start: code[0].start, end }, MESSAGE, { fix, severity });
      }
    },
  }),
});
