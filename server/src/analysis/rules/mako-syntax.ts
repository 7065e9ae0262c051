import type { Span } from '../../core/lines.ts';
import { encloses } from '../../core/lines.ts';
import { type Rewrite, reportRewrites, SYMPTOMS } from '../foreign/rewrites.ts';
import { defineRule } from '../rule.ts';
import { nodesOf } from '../templates/documents.ts';

type Pattern = [pattern: RegExp, jinja: string, name?: string, role?: 'open' | 'middle' | 'close'];

const FILE = String.raw`file=["']/?([^"'\n]+)["']`;
const LINE = String.raw`(?<=^[ \t]{0,80})%[ \t]{0,8}`;
const pattern = (source: string): RegExp => new RegExp(source, 'gm');

const STATEMENTS: Pattern[] = [
  [pattern(`<%inherit ${FILE} ?/>`), '{% extends "$1" %}'],
  [pattern(`<%include ${FILE} ?/>`), '{% include "$1" %}'],
  [pattern(`<%namespace name=["'](\\w+)["'] ${FILE} ?/>`), '{% import "$2" as $1 with context %}'],
  [/<%block name=["'](\w+)["'] ?\/>/g, '{% block $1 %}{% endblock %}'],
  [/<%block name=["'](\w+)["'] ?>/g, '{% block $1 %}', 'block', 'open'],
  [/<\/%block>/g, '{% endblock %}', 'block', 'close'],
  [/<%def name="(\w+\([^"\n]*\))" ?>/g, '{% macro $1 %}', 'def', 'open'],
  [/<\/%def>/g, '{% endmacro %}', 'def', 'close'],
  [/<%doc>/g, '{#', 'doc', 'open'],
  [/<\/%doc>/g, '#}', 'doc', 'close'],
  [pattern(`${LINE}(for [\\w, ()]+ in .+):(?=[ \\t]*$)`), '{% $1 %}', 'for', 'open'],
  [pattern(`${LINE}(endfor)(?=[ \\t]*$)`), '{% $1 %}', 'for', 'close'],
  [pattern(`${LINE}(if .+):(?=[ \\t]*$)`), '{% $1 %}', 'if', 'open'],
  [pattern(`${LINE}(elif .+|else):(?=[ \\t]*$)`), '{% $1 %}', 'if', 'middle'],
  [pattern(`${LINE}(endif)(?=[ \\t]*$)`), '{% $1 %}', 'if', 'close'],
];
const EXPRESSION: Pattern = [/\$\{ ?([^{}\n]*[^{}\s]) ?\}/g, '{{ $1 }}'];

const MAKO_LEFTOVER = /<\/?%|^[ \t]*% ?(end)?(for|if|while)\b/m;

function matchesIn(text: string, offset: number, [search, jinja, name, role]: Pattern): Rewrite[] {
  return [...text.matchAll(search)].map((match) => ({
    start: offset + match.index,
    end: offset + match.index + match[0].length,
    text: jinja.replace(/\$(\d)/g, (_, group) => match[Number(group)]).replace(/\| ?h(?= \}\}$)/, '|e'),
    pair: name && role ? { name, role } : undefined,
  }));
}

/** Scripts use `${…}` for themselves, and code samples may show Mako on purpose. */
function verbatimSpans(text: string): Span[] {
  return [...text.matchAll(/<(script|pre|code)\b.*?(?:<\/\1>|$)/gis)].map(({ 0: whole, index }) => ({
    start: index,
    end: index + whole.length,
  }));
}

export const makoSyntax = defineRule({
  code: 'mako-syntax',
  severity: 'warning',
  summary: "Mako's tags and control lines mean nothing to Jinja, which prints them.",
  details:
    'The fix rewrites `<%inherit>`, `<%include>`, `<%namespace>`, `<%block>`, `<%def>`, `<%doc>`, `% for`, `% if` and expressions after a dollar sign.',
  example: '<%inherit file="base.html"/>',
  explains: SYMPTOMS,
  visit: (context) => ({
    Template() {
      const { document, snapshot, sourceText } = context;
      if (!/<%[a-z]|% ?end(for|if)[ \t]*$|\$\{/m.test(document.text)) return;
      const skipped = [...verbatimSpans(document.text), ...nodesOf(document, 'Raw')];
      const find = (patterns: Pattern[]): Rewrite[] =>
        nodesOf(document, 'Text')
          .flatMap((node) => patterns.flatMap((item) => matchesIn(sourceText(node), node.start, item)))
          .slice(0, 1000)
          .filter((found) => !skipped.some((span) => encloses(span, found)));
      const statements = find(STATEMENTS);
      const { settings, onAnyPage } = snapshot.vocabulary;
      // Alone, `${…}` is Mako only where it starts with a known name in an HTML page.
      const isKnownName = ({ text }: Rewrite): boolean =>
        document.name.endsWith('.html') &&
        [settings, onAnyPage].some((names) => names.has(/\w+/.exec(text)?.[0] ?? ''));
      const expressions = find([EXPRESSION]).filter((found) => statements.length > 0 || isKnownName(found));
      reportRewrites(
        'Mako',
        [...statements, ...expressions.map((found) => ({ ...found, isApproximate: statements.length === 0 }))],
        context,
        MAKO_LEFTOVER,
      );
    },
  }),
});
