import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;
const RULE = '='.repeat(79);

/** What a package's own licence file leaves out. */
const NOTES = new Map([
  [
    'unidecode',
    `The code is under the BSD licence below. The transliteration tables are converted from Sean M. Burke's Perl
module Text::Unidecode (https://metacpan.org/dist/Text-Unidecode), and are under Perl's terms, of which Preen
uses the Artistic License (https://dev.perl.org/licenses/artistic.html).`,
  ],
]);

/**
 * @param {string} folder
 * @returns {string}
 */
function entryFor(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} is bundled but states no licence.`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const declared = `By ${author?.name ?? author ?? 'its authors'}, under https://spdx.org/licenses/${license}.html`;
  const heading = `${RULE}\n${name} ${version}${license ? ` (${license})` : ''}\n${RULE}`;
  return [heading, NOTES.get(name) ?? [], texts.length > 0 ? texts : declared].flat().join('\n\n');
}

/**
 * The licence of every package that one of the bundled files comes from.
 * @param {string[]} bundledFiles
 * @returns {string}
 */
export function thirdPartyLicences(bundledFiles) {
  const folders = new Set(bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
  const entries = new Set([...folders].map(entryFor).sort());
  return `${['Preen bundles the following software.', ...entries].join('\n\n')}\n`;
}
