import { djangoExpressions } from '../foreign/django-expressions.ts';
import { djangoTags } from '../foreign/django-tags.ts';
import { reportRewrites, SYMPTOMS } from '../foreign/rewrites.ts';
import { defineRule } from '../rule.ts';

const DJANGO_LEFTOVER = /\{[{%][^}]*\bforloop\./;

export const djangoSyntax = defineRule({
  code: 'django-syntax',
  severity: 'error',
  summary: "A tag, filter or variable is written in Django's template language.",
  details:
    'The fix rewrites `empty`, `ifequal`, `ifnotequal`, `cycle`, `firstof`, `load`, `static`, `comment`, `verbatim`, `reversed`, `with … as`, `forloop`, `block.super` and arguments after a colon. Where Jinja still compiles the file, it is a warning. `--fix` rewrites a file only if that leaves nothing of Django in it.',
  example: '{{ article.tags|join:", " }}',
  explains: SYMPTOMS,
  visit: (context) => ({
    Template: () =>
      reportRewrites('Django', [...djangoTags(context), ...djangoExpressions(context)], context, DJANGO_LEFTOVER),
  }),
});
