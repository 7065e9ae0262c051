// A framework that the rest of Preen has never heard of, as CONTRIBUTING.md shows one.
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Analysis, checkProject } from '../../server/src/analysis/index.ts';
import { defineRule } from '../../server/src/analysis/rule.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { isFile } from '../../server/src/core/files.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { selfAndAncestors } from '../../server/src/core/paths.ts';
import { completionsAt, cursorAt } from '../../server/src/features/index.ts';
import { frameworks } from '../../server/src/frameworks/index.ts';
import { plainModel } from '../../server/src/frameworks/plain/model.ts';
import { startPreview } from '../../server/src/preview/index.ts';
import { type Framework, type Pages, readConfig, variablesFrom, Workspace } from '../../server/src/project/index.ts';
import { hostAt } from '../support/host.ts';

const shouting = defineRule({
  code: 'shouting',
  severity: 'warning',
  summary: 'A letter shouts.',
  visit: ({ report }) => ({ Filter: ({ name }) => void (name.text === 'upper' && report(name, 'Do not shout.')) }),
});

/** Each answer takes a turn of the event loop, as one from another process would. */
function delayed(pages: Pages): Pages {
  const slow = Object.create(pages);
  for (const name of ['all', 'find', 'pageFrom', 'render', 'variablesOf']) {
    slow[name] = (...args) => setImmediate().then(() => pages[name](...args));
  }
  return slow;
}

const letters: Framework = {
  name: 'Letters',
  locate: ({ files }, { path }) => (isFile(files, `${path}/letters.toml`) ? { kind: 'plain', root: path } : undefined),
  ownerOf(path, _isJinja, workspace) {
    const root = [...selfAndAncestors(path)].find((folder) => isFile(workspace.host.files, `${folder}/letters.toml`));
    return root ? workspace.open({ path: root }) : undefined;
  },
  load(host, request, { root }) {
    const config = readConfig(host.files, [root]);
    const evidence = { knowsFolder: true, knowsTemplateRoots: true, isJinja: () => true };
    const model = plainModel(host, request, { root, config, evidence, templateRoots: [{ folder: `${root}/letters` }] });
    const variables = variablesFrom([{ recipient: ['str', 'Who gets the letter.'] }], 'page');
    return {
      ...model,
      entryPointFor: (path) => ({ path, variables, reach: 'always' }),
      pages: (shown) => delayed(model.pages(shown)),
    };
  },
  rules: [shouting],
};

function open(text: string, name = 'letters/hello.html') {
  const files = new OverlayFiles(diskFiles, { '/w/letters.toml': '', [`/w/${name}`]: text });
  const workspace = new Workspace(hostAt('/w', files, { frameworks: [letters, ...frameworks] }));
  return { files, path: `/w/${name}`, project: workspace.projectFor(`/w/${name}`)! };
}

test('its rules run beside the general ones, and its pages are checked', async () => {
  const { project } = open('{{ "a"|upper }}\n{{ 1 / 0 }}\n{{ CATEGORY_FEED_ATOM.format("a") if false }}');
  expect((await checkProject(project)).map(({ line, code }) => `${line} ${code}`)).toEqual([
    '1 shouting',
    '2 render-error',
  ]);
});

test("completion offers its variables, and none of Pelican's", async () => {
  const { project, path } = open('{{  }}');
  const analysis = new Analysis(project);
  const labels = (await completionsAt(cursorAt({ analysis, document: analysis.document(path)! }, 3))).map(
    ({ label }) => label,
  );
  expect(labels).toContain('recipient');
  expect(labels).not.toContain('SITENAME');
});

test('the preview shows its pages, inspects them and follows edits', async () => {
  const { project, files, path } = open('<p>{{ 1 + 1 }}</p>');
  const server = await startPreview(project.variant({ mode: 'forgiving' }), { port: 0, watch: false });
  onTestFinished(() => server.close());
  const get = async (address: string) => (await fetch(server.url + address)).text();
  expect(await get('hello.html')).toContain('<p>2</p>');
  expect(JSON.parse(await get('__preen__/inspection?address=hello.html'))).toMatchObject({ template: 'hello.html' });
  files.set(path, '<p>three</p>');
  server.fileChanged({ path, kind: 'changed' });
  expect(await get('hello.html')).toContain('<p>three</p>');
});
