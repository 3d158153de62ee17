// `<details>` and `<summary>`, each tag on a line of its own, with markdown between them.
import type { Line } from './line.js';
import type { OpenBlock } from './open-block.js';

/** Captures the slash of a closing tag, the name, and the attributes. */
const TAG_LINE = /^<(\/?)(details|summary)( [^<>]*)?>\s*$/i;
const OPEN_ATTRIBUTE = /\sopen\b/i;

/** Skips the indentation inside a disclosure. As in HTML it means nothing, so the first line of content sets it. */
export function skipDisclosureIndent({ cursor, blocks }: Line, block: OpenBlock): void {
  const { innermost } = blocks;
  const isTag = innermost.node.type !== 'code' && TAG_LINE.test(cursor.content);
  if (!block.hasContent && block === innermost && !isTag && !cursor.isBlank) {
    block.hasContent = true;
    block.indent = cursor.indent;
  }
  cursor.skipIndent(isTag && (block === innermost || cursor.content.startsWith('</')) ? cursor.indent : block.indent);
}

/** Opens or closes a disclosure or its summary, if the line is one of their tags. */
export function startDisclosure(line: Line): 'nothing' | undefined {
  const [, slash, name, attributes = ''] = TAG_LINE.exec(line.cursor.content) ?? [];
  if (!name) return undefined;
  const type = name.toLowerCase() === 'details' ? 'details' : 'summary';
  const { blocks, container } = line;
  if (slash) {
    const index = blocks.path.slice(0, line.depth).findLastIndex(({ node }) => node.type === type);
    if (index < 0) return undefined;
    blocks.closeTo(index + 1);
    blocks.innermost.complete = true;
    return 'nothing';
  }
  const isFirstInDetails = container.node.type === 'details' && container.node.children.length === 0;
  if (type === 'summary' && !isFirstInDetails) return undefined;
  line.begin({ type, startsExpanded: OPEN_ATTRIBUTE.test(attributes), children: [], source: '', gap: '' });
  return 'nothing';
}
