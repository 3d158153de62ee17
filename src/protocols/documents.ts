// The documents that a LangChain retriever finds, which LangServe and Flowise pass on.
import type { EmitEvent } from './events.js';
import { asRecord, asRecords, asText } from './fields.js';

/** Emits each of `documents` as a source. Python says `page_content`, and JavaScript `pageContent`. */
export function emitDocuments(emit: EmitEvent, documents: unknown): void {
  for (const document of asRecords(documents)) {
    const content = document.page_content ?? document.pageContent;
    if (content === undefined) continue;
    const { title, url, source } = asRecord(document.metadata);
    const place = asText(url ?? source);
    const isAddress = /^https?:\/\//i.test(place);
    const fileName = isAddress ? '' : place.split(/[\\/]/).at(-1);
    emit({ type: 'source', url: isAddress ? place : '', title: asText(title) || fileName, snippet: asText(content) });
  }
}
