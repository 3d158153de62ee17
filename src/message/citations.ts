import { asRecord, asText } from '../protocols/fields.js';
import { isSourcePart, type UIMessagePart } from './parts.js';

/** One naming of a source. */
export interface Citation {
  url: string;
  title: string;
  snippet?: string;
  /** The text before it rests on the source, and so gets its mark. */
  isMarked: boolean;
  /** The number by which the model's own text cites the source. */
  number?: number;
}

/** Some providers send a whole page, and a citation has room for a few lines. */
const MAX_SNIPPET_LENGTH = 300;

export function snippetOf(value: unknown): string | undefined {
  const text = asText(value).replace(/\s+/g, ' ').trim();
  const characters = [...text.slice(0, MAX_SNIPPET_LENGTH * 2 + 1)];
  if (characters.length <= MAX_SNIPPET_LENGTH) return text || undefined;
  return `${characters.slice(0, MAX_SNIPPET_LENGTH - 1).join('')}…`;
}

/** The sources that a part names: a source part its own, and a text part those that it rests on. */
export function citationsOf(part: UIMessagePart): Citation[] {
  if (part.type === 'text') {
    return (part.citations ?? []).map(({ source, startIndex, citedText }) => {
      const { url, title, filename } = asRecord(source);
      // One with a `startIndex` belongs to text that has already shown, so it gets no mark at the end.
      return {
        url: asText(url),
        title: asText(title) || asText(filename),
        snippet: snippetOf(citedText),
        isMarked: !startIndex,
      };
    });
  }
  if (!isSourcePart(part)) return [];
  // Provider metadata is the one field of a source that the AI SDK leaves open, so our own notes stand there.
  const { cited, number, snippet: noted } = asRecord(part.providerMetadata?.outkit);
  const snippet = snippetOf(noted ?? asRecord(part.providerMetadata?.anthropic).citedText);
  const url = part.type === 'source-url' ? part.url : '';
  const title = asText(part.title) || (part.type === 'source-document' ? asText(part.filename) : '');
  return [{ url, title, snippet, isMarked: cited === true, number: typeof number === 'number' ? number : undefined }];
}
