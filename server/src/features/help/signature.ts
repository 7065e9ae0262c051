import type { Span } from '../../core/lines.ts';
import { type CallSite, callAt, type Signature } from '../calls.ts';
import type { Cursor } from '../cursor.ts';

export interface SignatureHelp {
  readonly label: string;
  /** Where each parameter is in the label. */
  readonly parameters: readonly Span[];
  /** The parameter that the cursor's argument fills; past the last one when it fills none. */
  readonly active: number;
  readonly help?: string;
}

export function signatureAt(cursor: Cursor): SignatureHelp | undefined {
  const call = cursor.analysis.focusedOn(cursor.document, cursor.word.start, () => callAt(cursor));
  if (!call) return undefined;
  let start = call.name.length + 1;
  const parameters = call.parameters.map(({ text }) => {
    const span = { start, end: start + text.length };
    start = span.end + 2;
    return span;
  });
  return { label: formatSignature(call), parameters, active: activeParameter(call), help: call.help };
}

export function formatSignature({ name, parameters }: Signature): string {
  return `${name}(${parameters.map(({ text }) => text).join(', ')})`;
}

function activeParameter({ parameters, position, keyword }: CallSite): number {
  const index = parameters.findIndex(({ name }, at) =>
    keyword === undefined ? at === position || /^\*\w/.test(name) : name === keyword || name.startsWith('**'),
  );
  return index < 0 ? parameters.length : index;
}
