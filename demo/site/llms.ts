// The manual for coding assistants, in the form that llmstxt.org describes. Its links are relative, like all others.
import type { Group } from './manual.ts';

export const SUMMARY =
  'Web Components that turn a streamed AI answer into rich, interactive, themed UI, with any backend and any framework.';

const OPENING = `# outkit-elements

> ${SUMMARY}

\`<outkit-renderer src="…">\` shows one streamed answer, and \`<outkit-chat api="…">\` is a whole assistant. Both detect the
protocol of the stream. The installed package also holds the manual, in \`node_modules/outkit-elements/docs/\`.`;

export function llmsIndex(groups: Group[]): string {
  const lists = groups.map(({ name, articles }) => {
    const links = articles.map(({ name: title, source, description }) => `- [${title}](${source}): ${description}`);
    return `## ${name}\n\n${links.join('\n')}`;
  });
  const optional = '## Optional\n\n- [The whole manual](llms-full.txt): Every page of the manual in one file.';
  return `${[OPENING, ...lists, optional].join('\n\n')}\n`;
}

export function llmsFullText(groups: Group[]): string {
  const pages = groups.flatMap(({ articles }) =>
    articles.map(({ source, markdown }) => `<!-- ${source} -->\n\n${markdown.trim()}`),
  );
  return `${[OPENING, ...pages].join('\n\n')}\n`;
}
