// The errors for a body that holds no answer that the kit can read.
import { OutkitError } from '../core/errors.js';
import { isRecord } from '../core/values.js';
import { TEXT_KEYS, valueOf } from './json-shapes/piece.js';
import type { Payload } from './protocol.js';

const SAMPLE_LENGTH = 160;
const MAX_DEPTH = 8;
/** Keys whose strings are about the answer or its request, and are never the answer. */
const BOOKKEEPING_KEY =
  /(^|_)(id|type|kind|event|role|object|model|name|status|state|reason|version|at|time(stamp)?|author|url|instructions|description)$/;

/** For a body that is no answer at all, such as a login page. */
export function unknownBodyError(what: string): OutkitError {
  return new OutkitError(
    'protocol',
    `Expected an AI answer but got ${what}. Check the URL, the login and the protocol.`,
  );
}

function adviceFor(body: string, guess?: string): string {
  if (guess) return `If the text is at ${guess}, set text-path="${guess}".`;
  return /^["[{]/.test(body)
    ? 'Check the URL. If the JSON holds the text, set text-path to where it is.'
    : 'Check the URL. For plain text set protocol="text", and for JSON set text-path.';
}

/** For a body that may well be an answer. `tried` is the page's `textPath`, and `guess` one that would match. */
export function unreadableError(body: string, { tried, guess }: { tried?: string; guess?: string } = {}): OutkitError {
  const start = body
    .trim()
    .slice(0, 4 * SAMPLE_LENGTH)
    .replace(/\s+/g, ' ');
  const sample = start.length > SAMPLE_LENGTH ? `${start.slice(0, SAMPLE_LENGTH)}…` : start;
  const fault = tried ? `text-path="${tried}" finds no text in ${sample}` : `Expected an AI answer but got ${sample}`;
  return new OutkitError('protocol', `${fault}. ${adviceFor(sample, guess)}`);
}

interface Leaf {
  path: string[];
  text: string;
}

/** A string in a payload, and the `text-path` that would read it. */
export interface Words {
  path: string;
  text: string;
}

function* leavesOf(value: unknown, path: string[]): Generator<Leaf> {
  if (typeof value === 'string') yield { path, text: value };
  if (typeof value !== 'object' || !value || path.length >= MAX_DEPTH) return;
  // A server may send the reader's own message back.
  if (isRecord(value) && (value.role === 'user' || value.type === 'human')) return;
  for (const [key, child] of Object.entries(value)) {
    if (!/metadata$/i.test(key)) yield* leavesOf(child, [...path, key]);
  }
}

/**
 * The string in a payload that looks most like an answer's text, if any does. Its path is empty for a payload that
 * is bare text. A payload that its protocol knows is full of strings, so there it takes a telling key or a phrase.
 */
export function wordsOf(payload: Payload, { isForeign }: { isForeign: boolean }): Words | undefined {
  if (!/^\s*[[{]/.test(payload.data))
    return isForeign && payload.name !== 'ping' ? { path: '', text: payload.data } : undefined;
  let best: Leaf | undefined;
  for (const leaf of leavesOf(valueOf(payload), [])) {
    const { path, text } = leaf;
    const key = (path.at(-1) ?? '').replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase();
    const isWords = !BOOKKEEPING_KEY.test(key) && (isForeign || TEXT_KEYS.includes(key) || text.includes(' '));
    if (isWords && text.trim() && text.length > (best?.text.length ?? 0)) best = leaf;
  }
  return best && { path: best.path.join('.'), text: best.text };
}
