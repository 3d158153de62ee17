import type {
  BlockMeta,
  ComponentBlock,
  ContentBlock,
  DesignTokens,
  Props,
  SkeletonBlock,
  WireBlock,
} from './types.js';
import { isRecord } from './values.js';

export function createBlock(component: string, props: Props, meta?: BlockMeta, fallback?: string): ComponentBlock {
  const block: ComponentBlock = { type: 'component', component, version: '1.0', props };
  if (meta) block.meta = meta;
  if (fallback) block.fallback = fallback;
  return block;
}

/** The component that `value` names, if it is a block. */
export function componentOf(value: unknown): string | undefined {
  const name = isRecord(value) ? (value.component ?? value.c) : undefined;
  return typeof name === 'string' ? name : undefined;
}

/** The values of `type` that the wire format itself uses. */
const WIRE_TYPES = ['component', 'skeleton', 'meta', 'error'];

/** The name of what is known to be a block. Models also write it as `type`. */
export function blockNameOf(block: unknown): string | undefined {
  const type = isRecord(block) ? block.type : undefined;
  return componentOf(block) ?? (typeof type === 'string' && !WIRE_TYPES.includes(type) ? type : undefined);
}

/** A bare value in the place of a block's props is its content. */
const asProps = (value: unknown): Props => (isRecord(value) ? value : { content: value });

/**
 * Turns a block of any wire form into the full one. Props may also stand beside the component's
 * name. A string becomes a `text` block, and other data an `unknown` one, so that it still shows.
 */
export function expandWireBlock(block: SkeletonBlock): SkeletonBlock;
export function expandWireBlock(block: Exclude<WireBlock, SkeletonBlock>): ComponentBlock;
export function expandWireBlock(block: unknown): ContentBlock;
export function expandWireBlock(block: unknown): ContentBlock {
  if (typeof block === 'string') return createBlock('text', { content: block });
  const name = blockNameOf(block);
  if (!isRecord(block)) return createBlock('unknown', { content: block });
  if (!name) return createBlock('unknown', block);
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- named to keep them out of `beside`
  const { c, component, v, version = v, p, props = p, m, meta = m, f, fallback = f, ...beside } = block;
  if (beside.type === 'skeleton') return { type: 'skeleton', component: name };
  if (beside.type === 'component') delete beside.type;
  const full = createBlock(
    name,
    props == null ? beside : asProps(props),
    isRecord(meta) ? meta : undefined,
    typeof fallback === 'string' ? fallback : undefined,
  );
  if (version) full.version = String(version);
  return full;
}

/** Expands a block that a model wrote, which cannot pass itself off as one that only a protocol makes. */
export function expandModelBlock(wire: unknown): ContentBlock {
  const block = expandWireBlock(wire);
  if (/^(tool|reasoning|interrupt|a2ui)$/.test(block.component)) block.component = 'unknown';
  return block;
}

const TOKEN_NAME = /^--outkit-[\w-]+$/;
/** A CSS function that loads a URL, or an escape, which could spell one. */
const MAY_LOAD_URL = /\\|(url|src|image|image-set)\s*\(/i;

/** Keeps the `--outkit-*` tokens whose values cannot load a URL. */
export function safeTokens(design: unknown): DesignTokens {
  const tokens: DesignTokens = {};
  for (const [name, value] of Object.entries(isRecord(design) ? design : {})) {
    const isSafe = typeof value === 'number' || (typeof value === 'string' && !MAY_LOAD_URL.test(value));
    if (isSafe && TOKEN_NAME.test(name)) tokens[name] = String(value);
  }
  return tokens;
}
