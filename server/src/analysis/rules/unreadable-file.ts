import { InputError } from '../../core/notice.ts';
import { readText } from '../../core/text.ts';
import { defineRule } from '../rule.ts';

export const unreadableFile = defineRule({
  code: 'unreadable-file',
  severity: 'error',
  summary: 'A template is not saved as UTF-8, which is all that Jinja reads, or is over the size limit.',
  visit: ({ project, document, report }) => ({
    Template() {
      try {
        const { encoding = 'utf-8' } = readText(project.host.files, document.path) ?? {};
        const start = Math.max(0, document.text.search(/[^\t-~]/));
        if (encoding !== 'utf-8')
          report({ start, end: start + 1 }, `This file is saved as ${encoding}. Jinja reads only UTF-8.`);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        report({ start: 0, end: 0 }, error.message);
      }
    },
  }),
});
