import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'pathe';
import { writeTheme } from '../../server/src/scaffold/theme.ts';

export interface BenchSite {
  readonly root: string;
  readonly posts: number;
  /** The template that the edits change. Every page extends it. */
  readonly baseTemplate: string;
  readonly articlePage: string;
}

const WORDS =
  'tide marsh heron channel ferry salt wind reed lantern shingle curlew harbour fog sluice gull the of and a in over with'.split(
    ' ',
  );

const SETTINGS = `AUTHOR = "The Warden"
SITENAME = "Benchmark"
SITEURL = "https://example.org"
PATH = "content"
THEME = "theme"
TIMEZONE = "Europe/London"
LOCALE = "C"
DEFAULT_PAGINATION = 10
FEED_MAX_ITEMS = 100
`;

/** Seeded, so that every run measures the same site. */
class Writer {
  private state = 1;

  below(bound: number): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state % bound;
  }

  words(count: number): string {
    return Array.from({ length: count }, () => WORDS[this.below(WORDS.length)]).join(' ');
  }

  paragraph(): string {
    const marked = [
      `*${this.words(2)}*`,
      `**${this.words(2)}**`,
      `\`${this.words(1)}\``,
      `[${this.words(2)}](https://example.org/)`,
    ];
    return Array.from({ length: 4 }, () => `The ${this.words(7)} ${marked[this.below(4)]} ${this.words(6)}.`).join(
      '\n',
    );
  }

  table(): string {
    const rows = Array.from({ length: 4 }, () => `| ${this.words(2)} | ${this.below(900)} | ${this.words(3)} |`);
    return ['| Place | Count | Note |', '| --- | --: | --- |', ...rows].join('\n');
  }

  code(): string {
    const [name, number, note] = [`${this.words(1)}_${this.below(9999)}`, this.below(500), this.words(4)];
    const [language, source] = [
      [
        'python',
        `def ${name}(rows, limit=${number}):\n    """${note}"""\n    for row in rows:\n        if row.height > limit:\n            yield row.name, "${note}"`,
      ],
      [
        'javascript',
        `export function ${name}(rows) {\n  // ${note}\n  const high = rows.filter((row) => row.height > ${number});\n  return high.map((row) => row.name);\n}`,
      ],
      [
        'bash',
        `# ${note}\nfor file in *.log; do\n  grep -c "${name}" "$file" | head -n ${number}\ndone\necho "${note}"`,
      ],
    ][this.below(3)];
    return `\`\`\`${language}\n${source}\n\`\`\``;
  }

  post(number: number): string {
    const date = new Date(Date.UTC(2000, 0, 1) + number * 20 * 3_600_000).toISOString().slice(0, 16).replace('T', ' ');
    const header = [
      `Title: The ${this.words(4)}`,
      `Slug: post-${number}`,
      `Date: ${date}`,
      `Author: Writer ${this.below(5)}`,
      `Tags: topic ${this.below(25)} notes, place ${this.below(25)} walks`,
    ];
    const list = Array.from({ length: 3 }, () => `- ${this.words(5)}`).join('\n');
    const body = [this.paragraph(), `## ${this.words(3)}`, this.paragraph(), this.code(), this.paragraph(), list];
    return `${[header.join('\n'), ...body, this.table(), this.paragraph(), this.code()].join('\n\n')}\n`;
  }
}

/** A Markdown blog on the full starter theme. Each post has prose, a list, a table and two blocks of code. */
export function generateSite(folder: string, posts: number): BenchSite {
  const root = join(folder, `site-${posts}`);
  const writer = new Writer();
  writeTheme(join(root, 'theme'), { kind: 'full', translatable: false });
  writeFileSync(join(root, 'pelicanconf.py'), SETTINGS);
  for (let number = 0; number < posts; number++) {
    const path = join(root, 'content', `section-${number % 8}`, `post-${number}.md`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, writer.post(number));
  }
  return { root, posts, baseTemplate: join(root, 'theme/templates/base.html'), articlePage: 'post-50.html' };
}
