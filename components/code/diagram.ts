// Loaded on first use. Mermaid is an optional peer, or a global that the page has loaded.

interface Mermaid {
  initialize(config: object): void;
  render(id: string, source: string): Promise<{ svg: string }>;
}

/**
 * Mermaid lays a diagram out in the page itself, so whatever could name a picture or a style sheet is
 * refused: an image or icon, CSS that loads, a tag with attributes, an escape, or a change of configuration.
 */
const MAY_LOAD =
  /\b(img|image|icon)["']?\s*:|(url|src|image-set)\s*\(|@import|<[a-z][^>]*=|\\(?![n"])|%%\{|^\s*(["']?config\b|properties\s|details\s)/im;

const COLOURS = {
  background: 'bg',
  primaryColor: 'bg-hover',
  secondaryColor: 'bg-subtle',
  tertiaryColor: 'bg-subtle',
  primaryTextColor: 'text',
  primaryBorderColor: 'primary',
  lineColor: 'text-muted',
  textColor: 'text',
  edgeLabelBackground: 'bg',
  noteBkgColor: 'bg-subtle',
  noteTextColor: 'text',
  noteBorderColor: 'border',
  ...Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8].map((number) => [`pie${number}`, `chart-${number}`])),
};

let drawn = 0;
/** Mermaid has one configuration for the whole page, so diagrams take turns. */
let queue: Promise<unknown> = Promise.resolve();

async function findMermaid(): Promise<Mermaid | undefined> {
  const { mermaid } = globalThis as { mermaid?: Mermaid };
  if (typeof mermaid?.render === 'function') return mermaid;
  try {
    return (await import('mermaid')).default;
  } catch {
    return undefined;
  }
}

/** Mermaid's colour maths knows few notations, so a canvas turns each token into plain RGB. */
function themeOf(element: Element): Record<string, unknown> {
  const style = getComputedStyle(element);
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  const colours = Object.entries(COLOURS).map(([name, token]) => {
    canvas.fillStyle = style.getPropertyValue(`--_${token}`);
    canvas.fillRect(0, 0, 1, 1);
    return [name, `rgb(${canvas.getImageData(0, 0, 1, 1).data.slice(0, 3).join()})`];
  });
  return { ...Object.fromEntries(colours), darkMode: style.colorScheme === 'dark', fontSize: '14px' };
}

export interface Diagram {
  /** As an image's address, where the drawing can run no script and load nothing. */
  url: string;
  width?: number;
}

async function draw(source: string, themed: Element): Promise<Diagram | undefined> {
  const mermaid = MAY_LOAD.test(source) ? undefined : await findMermaid();
  mermaid?.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    htmlLabels: false,
    dompurifyConfig: { FORBID_TAGS: ['img', 'image', 'video', 'audio', 'link', 'style', 'input'] },
    fontFamily: 'system-ui, sans-serif',
    theme: 'base',
    themeVariables: themeOf(themed),
  });
  const svg = (await mermaid?.render(`outkit-diagram-${++drawn}`, source))?.svg;
  if (!svg) return;
  const width = Number(/viewBox="\S+ \S+ (\S+)/.exec(svg)?.[1]) || undefined;
  return { url: `data:image/svg+xml,${encodeURIComponent(svg.replaceAll('&nbsp;', '&#160;'))}`, width };
}

/** Draws in the colours of `themed`. Resolves to nothing without Mermaid, or for a diagram that is invalid or refused. */
export function drawDiagram(source: string, themed: Element): Promise<Diagram | undefined> {
  return (queue = queue.then(() => draw(source, themed)).catch(() => undefined));
}
