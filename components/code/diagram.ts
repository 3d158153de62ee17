// Loaded on first use. Mermaid is an optional peer, or a global that the page has loaded.
import { themeOf } from './diagram-theme.js';

interface Mermaid {
  initialize(config: object): void;
  render(id: string, source: string): Promise<{ svg: string }>;
}

/** Mermaid lays a diagram out in the page itself, so whatever could name a picture or a style sheet is refused. */
const MAY_LOAD = [
  /\b(img|image|icon)["']?\s*:/i, // A node's image or icon.
  /(url|src|image-set)\s*\(|@import/i, // CSS that loads.
  /<[a-z][^>]*=/i, // A tag with attributes.
  /\\(?![n"])/i, // An escape, which could spell any of the others.
  /%%\{|^\s*["']?config\b/im, // A change of configuration.
  /^\s*(properties|details)\s/im, // A sequence diagram's actor data, which can name an icon.
];

/** The last two numbers of an SVG's view box. */
const VIEW_BOX_SIZE = /viewBox="\S+ \S+ (\S+) ([^\s"]+)/;

/** Left alone, a Gantt chart is drawn as wide as the window, and its text shrinks with it into the answer. */
const GANTT_WIDTH = 760;

let diagramCount = 0;
/** Mermaid has one configuration for the whole page, so diagrams take turns. */
let queue: Promise<unknown> = Promise.resolve();

async function findMermaid(): Promise<Mermaid | undefined> {
  // A page that loads Mermaid by a script tag has it as a global, which no typing declares.
  const { mermaid } = globalThis as { mermaid?: Mermaid };
  if (typeof mermaid?.render === 'function') return mermaid;
  try {
    return (await import('mermaid')).default;
  } catch {
    return undefined;
  }
}

export interface Diagram {
  /** As an image's address, where the drawing can run no script and load nothing. */
  url: string;
  width?: number;
  height?: number;
}

async function draw(source: string, themed: Element): Promise<Diagram | undefined> {
  if (MAY_LOAD.some((pattern) => pattern.test(source))) return undefined;
  const mermaid = await findMermaid();
  if (!mermaid) return undefined;
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    htmlLabels: false,
    dompurifyConfig: { FORBID_TAGS: ['img', 'image', 'video', 'audio', 'link', 'style', 'input'] },
    fontFamily: 'system-ui, sans-serif',
    gantt: { useWidth: GANTT_WIDTH },
    ...themeOf(themed),
  });
  diagramCount++;
  const { svg } = await mermaid.render(`outkit-diagram-${diagramCount}`, source);
  if (!svg) return undefined;
  const [, width, height] = VIEW_BOX_SIZE.exec(svg)?.map((size) => Math.ceil(Number(size)) || undefined) ?? [];
  // An image is parsed as XML, which does not know `&nbsp;`.
  const xml = svg.replaceAll('&nbsp;', '&#160;');
  return { url: `data:image/svg+xml,${encodeURIComponent(xml)}`, width, height };
}

/** Draws in the colours of `themed`. Resolves to nothing without Mermaid, or for a diagram that is invalid or refused. */
export function drawDiagram(source: string, themed: Element): Promise<Diagram | undefined> {
  const drawing = queue.then(() => draw(source, themed)).catch(() => undefined);
  queue = drawing;
  return drawing;
}
