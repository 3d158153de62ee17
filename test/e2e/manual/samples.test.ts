// Every sample in the README and under docs/ is checked, by its language. One in a language with no check fails.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { isBlockName } from '../../../src/blocks/registry.js';
import { enhance } from '../../../src/stream/index.js';
import { PAGES, samplesOf, type Sample } from '../../support/manual.js';
import { openPage } from '../../support/site.js';
import { faultsOfCss, faultsOfHtml } from './support/markup.js';
import { faultsOfShell } from './support/shell.js';
import { typeErrorsOf } from './support/type-check.js';

/** The apps that `test:frameworks` and `test:backends` build and run. */
const APP_FOLDERS = ['demo/examples', 'test/frameworks'];

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(\.|node_modules$|dist$)/.test(name))
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(folder, entry.name)) : join(folder, entry.name)));
}

const APP_FILES = new Set(APP_FOLDERS.flatMap(filesUnder).map((path) => readFileSync(path, 'utf8')));
const isFileOfApp = ({ code }: Sample): boolean => APP_FILES.has(code);

/** The sample itself if it is a script, or the scripts that are written inside it. */
function scriptsOf(sample: Sample): Sample[] {
  if (['js', 'jsx', 'ts', 'tsx'].includes(sample.language)) return [sample];
  const inline =
    sample.language === 'html' ? sample.code.matchAll(/<script(?: type="module")?>([^]*?)<\/script>/g) : [];
  return Array.from(inline, ([, code]) => ({ ...sample, language: 'js', code, file: undefined }));
}

const SAMPLES = PAGES.flatMap(samplesOf);
const SCRIPTS = new Map(SAMPLES.filter((each) => !isFileOfApp(each)).map((each) => [each, scriptsOf(each)]));

const MISSPELT: Sample = { ...SAMPLES[0], language: 'js', code: "document.querySelector('outkit-chat').sned('Hi');" };
const typeErrors = typeErrorsOf([...SCRIPTS.values(), [MISSPELT]].flat());
const typeErrorsIn = (sample: Sample): string[] => SCRIPTS.get(sample).flatMap((script) => typeErrors.get(script));

const parser = await openPage({ after }, '');

function faultsOfMarkdown({ code }: Sample): string[] {
  // The JSON of a fence that cannot be read shows as code.
  const isUnread = ({ component, props }) => !isBlockName(component) || props.language === 'json';
  return enhance(code).some(isUnread) ? ['An outkit fence does not become a block.'] : [];
}

/** Each gives what is wrong with a sample, or throws. */
const CHECKS: Record<string, (sample: Sample) => Iterable<string> | Promise<string[]>> = {
  js: typeErrorsIn,
  jsx: typeErrorsIn,
  ts: typeErrorsIn,
  tsx: typeErrorsIn,
  html: async (sample) => [...(await faultsOfHtml(parser, sample.code)), ...typeErrorsIn(sample)],
  css: ({ code }) => faultsOfCss(parser, code),
  sh: ({ code }) => faultsOfShell(code),
  markdown: faultsOfMarkdown,
  json({ code }) {
    JSON.parse(code);
    return [];
  },
};

const IMPORT_FOR_PAGE = /^import (\{.*\}) from 'outkit-elements(?:\/(?:core|stream|catalog|chat))?';$/gm;
const KIT =
  '<script src="/dist/cdn/outkit.global.js"></script><outkit-renderer></outkit-renderer><outkit-chat></outkit-chat>';

/** Runs a script in a page that has a renderer and a chat, and gives the lines that it logs. */
async function linesLoggedBy(t, script: string): Promise<string[]> {
  const page = await openPage(t, KIT);
  const { origin } = new URL(page.url());
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  const log = "{ log: (...words) => lines.push(words.join(' ')) }";
  return page.evaluate(`(async (lines = [], console = ${log}) => {\n${script}\nreturn lines; })()`);
}

// `text` is for what is not code, such as a diagram or printed output.
for (const sample of SAMPLES.filter(({ language }) => language !== 'text')) {
  const { place, language, code } = sample;

  test(`the ${language} at ${place} is a file of a tested app, or passes its language's check`, async () => {
    if (isFileOfApp(sample)) return;
    const remedy = `Name a language that has a check, or copy a whole file from ${APP_FOLDERS.join(' or ')}.`;
    assert.ok(CHECKS[language], remedy);
    assert.deepEqual([...(await CHECKS[language](sample))], []);
  });

  // A script that needs nothing but the kit in a page is run too. So is one that says what it logs, or it fails.
  const script = code.replace(IMPORT_FOR_PAGE, 'const $1 = Outkit;');
  const claimed = Array.from(code.matchAll(/console\.log.*; \/\/ (.*)/g), ([, line]) => line);
  if (language === 'js' && (claimed.length || !/^(import|export) /m.test(script))) {
    test(`the script at ${place} runs, and logs what its comments say`, async (t) => {
      assert.deepEqual(await linesLoggedBy(t, script), claimed);
    });
  }
}

test('the type check notices a method that the chat does not have', () => {
  assert.match(typeErrors.get(MISSPELT).join(), /'sned' does not exist on type 'OutkitChat'/);
});

for (const [language, code, fault] of [
  ['html', '<outkit-chat apy="/api"></outkit-chat>', /no attribute "apy"/],
  ['html', '<outkit-chat mode="pop"></outkit-chat>', /and not "pop"/],
  ['html', `<outkit-chat suggestions="['Hi']"></outkit-chat>`, /valid JSON/],
  ['html', '<outkit-chat><b slot="top"></b></outkit-chat>', /no slot "top"/],
  ['css', ':root { --outkit-primry: red }', /no token --outkit-primry/],
  ['css', 'outkit-chat::part(fram) { color: red }', /no part "fram"/],
  ['sh', 'npx outkit serve --modle x', /no flag --modle/],
  ['markdown', '```outkit\nnonsense\n```', /does not become a block/],
] as const) {
  test(`the check of ${language} notices the fault in ${JSON.stringify(code)}`, async () => {
    const sample = { ...MISSPELT, language, code };
    SCRIPTS.set(sample, []);
    assert.match([...(await CHECKS[language](sample))].join(), fault);
  });
}
