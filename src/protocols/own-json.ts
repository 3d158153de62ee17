// A team's own JSON: SSE, JSON lines or one piece, in the shapes that people commonly make up.
import type { Props } from '../core/types.js';
import { reportedError } from '../transport/server-sentence.js';
import type { EmitEvent } from './events.js';
import { asRecord, asText, emitUsage, optionalText, reasonOf } from './fields.js';
import type { Payload, PayloadReader, Protocol } from './protocol.js';
import { hasEndFlag, isEnd, isFailure, kindOf, kindWordsOf } from './json-shapes/kinds.js';
import { NewText } from './json-shapes/new-text.js';
import { pieceOf, type Piece } from './json-shapes/piece.js';

export const OWN_JSON = 'json';

/** The list of sources in an event, which names it by its key or by its kind. */
function sourcesIn({ json, name }: Payload): unknown[] {
  const isNamed = kindWordsOf(json, name).some((word) => /^(sources|citations)$/i.test(word));
  const list = json.sources ?? json.citations ?? (isNamed ? (json.data ?? json.content) : undefined);
  return Array.isArray(list) ? list : [];
}

function emitSource(emit: EmitEvent, source: unknown): void {
  const { url, link, title, name, source: origin, snippet }: Props = asRecord(source);
  const place = asText(url ?? link ?? origin ?? source);
  const isAddress = /^https?:/.test(place);
  const label = optionalText(title ?? name ?? (isAddress ? '' : place));
  if (isAddress || label) {
    emit({ type: 'source', url: isAddress ? place : undefined, title: label, snippet: optionalText(snippet) });
  }
}

function createReader(emit: EmitEvent, path?: string): PayloadReader {
  const newText = new NewText();
  let hasBegun = false;
  let isPlainStrings = false;

  /** A stream of bare tokens passes for one of JSON strings if its first token is in quotes. */
  function bareTokenOf({ data, name }: Payload): Piece | undefined {
    const isToken = isPlainStrings && /^(unnamed|text)$/.test(kindOf({}, name)) && !/^\s*[{"]/.test(data);
    return isToken ? { text: data, key: '', kind: 'text', shape: name, isDoubtful: false } : undefined;
  }

  function readPiece(piece: Piece, json: Props): void {
    if (piece.text === '[DONE]') return emit({ type: 'end' });
    // There need be no end marker, so from the first piece on the body may close.
    if (!hasBegun) emit({ type: 'finish' });
    hasBegun = true;
    if (piece.kind === 'reasoning') return emit({ type: 'reasoning', text: piece.text });
    isPlainStrings = !piece.key && !path;
    emit({ type: 'text', text: newText.of(piece, { isLast: hasEndFlag(json) }) });
  }

  return (payload) => {
    const { json, name } = payload;
    if (isFailure(json, name)) throw reportedError(json);
    const piece = pieceOf(payload, path) ?? bareTokenOf(payload);
    if (!path && piece?.kind !== 'reasoning')
      emit({ type: 'reasoning', text: asText(json.reasoning ?? json.thinking) });
    if (piece) readPiece(piece, json);
    for (const source of sourcesIn(payload)) emitSource(emit, source);
    emitUsage(emit, json.usage);
    const reason = reasonOf(json.finish_reason ?? json.finishReason);
    if (reason) emit({ type: 'finish', reason });
    if (hasBegun && isEnd(json, name)) emit({ type: 'end' });
  };
}

/** Its keys are everybody's, so it is never detected. A stream comes to it when no other protocol has found content. */
export function ownJsonProtocol(path?: string): Protocol {
  return { name: OWN_JSON, detect: () => false, endsAtClose: true, createReader: (emit) => createReader(emit, path) };
}
