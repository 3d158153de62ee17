// The whole examples. Each one's page is its README, followed by the files that the README links to.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { readArticle, type Article, type Group } from './manual.ts';
import { REPOSITORY } from './paths.ts';

const FOLDER = 'demo/examples';
/** A link that stays in its own folder. */
const LOCAL_LINK = /\]\(([\w][^):#]*)\)/g;

function withItsFiles(article: Article): Article {
  const folder = join(REPOSITORY, posix.dirname(article.source));
  const linked = new Set(Array.from(article.markdown.matchAll(LOCAL_LINK), ([, file = '']) => file));
  const files = [...linked].filter((file) => statSync(join(folder, file), { throwIfNoEntry: false })?.isFile());
  const sections = files.map((file) => {
    const code = readFileSync(join(folder, file), 'utf8').trimEnd();
    // The fence is longer than any run of backticks in the code.
    const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
    return `\n## \`${file}\`\n\n${fence}${posix.extname(file).slice(1)}\n${code}\n${fence}\n`;
  });
  return { ...article, markdown: article.markdown + sections.join(''), files };
}

export function exampleGroup(): Group {
  const overview = readArticle(`${FOLDER}/README.md`);
  const place = (name: string): number => overview.markdown.indexOf(`](${name}`);
  const examples = readdirSync(join(REPOSITORY, FOLDER))
    .filter((name) => existsSync(join(REPOSITORY, FOLDER, name, 'README.md')))
    .sort((a, b) => place(a) - place(b))
    .map((name) => withItsFiles(readArticle(`${FOLDER}/${name}/README.md`)));
  return { name: 'Whole examples', articles: [{ ...overview, name: 'Overview' }, ...examples] };
}
