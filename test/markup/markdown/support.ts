export const gemicanMarkdown = { strip_html: true, links: 'paragraph' };

export const everyExtension = {
  extensions: ['extra', 'admonition', 'toc', 'smarty', 'wikilinks', 'nl2br', 'sane_lists', 'legacy_attrs'],
};

/** The header as Pelican's readers give it: the summary rendered, and a list only where there are several values. */
export function fieldsOf({ fields }) {
  const plain = ({ name, values, render }) => {
    if (name === 'summary') return render();
    return values.length > 1 ? values : values[0];
  };
  return Object.fromEntries(fields.map((field) => [field.name, plain(field)]));
}

export function placesOf({ problems }) {
  return problems.map(({ code, line }) => `${line}: ${code}`);
}
