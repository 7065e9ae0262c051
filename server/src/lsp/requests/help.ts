import { HoverRequest, SignatureHelpRequest } from 'vscode-languageserver';
import { hoverAt, signatureAt } from '../../features/index.ts';
import { markupOf } from '../convert.ts';
import { askForSample } from '../samples.ts';
import { type Router, untilCancelled } from './router.ts';

export function registerHelp(router: Router): void {
  const { session } = router;
  const { markdown, labelOffsets } = session.client;
  const code = markdown.hover ? fenced : (text: string): string => text;

  router.onCursor(HoverRequest.type, async (cursor, _params, positions, token) => {
    const { analysis, document } = cursor;
    const hover = await hoverAt(cursor);
    if (!hover) return undefined;
    const expression = hover.sample && { path: document.path, span: hover.sample };
    const sample =
      expression && (await untilCancelled(askForSample(session, analysis.project, expression, token), token));
    const parts = [
      hover.heading && code(hover.heading),
      hover.help,
      sample && code(`# ${sample.page === undefined ? 'With the sample data' : `On ${sample.page}`}\n${sample.text}`),
    ];
    return {
      contents: { kind: markdown.hover ? 'markdown' : 'plaintext', value: parts.filter(Boolean).join('\n\n') } as const,
      range: positions.rangeOf(hover.span),
    };
  });

  router.onCursor(SignatureHelpRequest.type, (cursor) => {
    const found = signatureAt(cursor);
    if (!found) return undefined;
    const { label, help, active } = found;
    const parameters = found.parameters.map(({ start, end }) => ({
      label: labelOffsets ? ([start, end] as [number, number]) : label.slice(start, end),
    }));
    const documentation = help ? markupOf(help, markdown.signature) : undefined;
    return { signatures: [{ label, parameters, documentation }], activeSignature: 0, activeParameter: active };
  });
}

/** The fence is longer than any run of backticks inside, so that a user's text cannot end it. */
function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}python\n${text}\n${fence}`;
}
