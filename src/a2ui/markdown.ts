// A surface as markdown, for copying, exports and screen readers.
import { a2uiExtras, type A2uiProps } from '../blocks/definitions/a2ui.js';
import { bold } from '../blocks/base/markdown-form.js';
import type { Content } from './catalog.js';
import type { SurfaceNode } from './node.js';
import { SurfaceState } from './state.js';
import { SurfaceTree } from './tree.js';

/** Agents write a heading both ways at once: as the variant `h1`, and as `# Title`. */
export const withoutHeadingMark = (text: string): string => text.replace(/^#{1,6} +/, '');

const labelled = (label: string, value: string): string => [label, value].filter(Boolean).join(': ');

function ownMarkdownOf(content: Content): string {
  switch (content.type) {
    case 'Text': {
      const level = Number(content.variant.slice(1));
      return level && content.text ? `${'#'.repeat(level)} ${withoutHeadingMark(content.text)}` : content.text;
    }
    case 'Image':
    case 'Video':
    case 'AudioPlayer':
      return content.description;
    case 'CheckBox':
      return content.label && `- [${content.value ? 'x' : ' '}] ${content.label}`;
    case 'TextField':
      return labelled(content.label, content.variant === 'obscured' ? '' : content.value);
    case 'Slider':
    case 'DateTimeInput':
      return content.label && labelled(content.label, String(content.value));
    case 'ChoicePicker': {
      const values = new Set(content.value);
      const chosen = content.options.filter(({ value }) => values.has(value));
      return labelled(content.label, chosen.map(({ label }) => label).join(', '));
    }
    case 'Unknown':
      return labelled(bold(content.title), content.text);
    default:
      return '';
  }
}

function paragraphsOf({ shown, children }: SurfaceNode): string[] {
  if (!shown) return [];
  const { content } = shown;
  const titles = content.type === 'Tabs' ? content.titles : [];
  const inner = children.flatMap((child, at) => [bold(titles[at] ?? ''), ...paragraphsOf(child)]);
  const paragraphs = [ownMarkdownOf(content), ...inner].filter(Boolean);
  const isLine =
    content.type === 'Row' &&
    children.every((child) => !child.children.length && !(child.shown && 'value' in child.shown.content));
  return isLine && paragraphs.length > 1 ? [paragraphs.map(withoutHeadingMark).join(' ')] : paragraphs;
}

/** The surface as its agent made it, without what the reader has entered. */
export function surfaceToMarkdown({ messages, showsEarlier }: A2uiProps): string {
  if (showsEarlier) return '';
  const tree = new SurfaceTree(new SurfaceState());
  tree.state.read(messages);
  tree.refresh();
  return paragraphsOf(tree.root).join('\n\n');
}

/** Gives the block its markdown form, which is too large to load with the page. */
export function provideSurfaceMarkdown(): void {
  a2uiExtras.toMarkdown = surfaceToMarkdown;
}
