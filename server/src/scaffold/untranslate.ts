const LANGUAGE_BUTTONS = /^ *\{% include "partials\/languages\.\w+" %\}\n/gm;
const IDLE_BLOCK = /\n\{% block \w+ %\}\n\{\{ super\(\) -\}\}\n\{% endblock %\}\n/g;
const PLURAL_BLOCK = /\{% trans count=(.+?) %\}(.*?)\{% pluralize %\}(.*?)\{% endtrans %\}/g;
const BLOCK = /\{% trans %\}(.*?)\{% endtrans %\}/g;
const CALL = /\b_\(("[^"]*")\)/g;

/**
 * Turns a starter's template into one that needs no gettext, so that each starter exists only once.
 * It knows just the forms that the starters use; a test holds both versions to the same pages.
 */
export function withoutTranslation(template: string): string {
  return template
    .replace(LANGUAGE_BUTTONS, '')
    .replace(IDLE_BLOCK, '')
    .replace(/\{\{ _\("([^"]*)"\) \}\}/g, '$1')
    .replace(CALL, '$1')
    .replace(BLOCK, '$1')
    .replace(PLURAL_BLOCK, (_block, count: string, one: string, many: string) =>
      `{% if ${count} == 1 %}${one}{% else %}${many}{% endif %}`.replaceAll('{{ count }}', `{{ ${count} }}`),
    );
}
