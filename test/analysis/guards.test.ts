import { checkWhole } from './support.ts';

// Every JavaScript object has these names, including the tables that describe Pelican.
for (const name of ['constructor', 'toString']) {
  checkWhole(
    `${name} is no attribute`,
    { 'article.html': `{{ article.date.«${name}» }}` },
    'warning unknown-attribute',
  );
  checkWhole(`${name} is no variable`, { 'index.html': `{{ «${name}» }}` }, 'warning undefined-variable');
  checkWhole(`${name} is no filter`, { 'index.html': `{{ 1|«${name}» }}` }, 'error unknown-filter');
  checkWhole(`${name} is no tag`, { 'index.html': `{% «${name}» %}` }, 'error unknown-tag');
}
