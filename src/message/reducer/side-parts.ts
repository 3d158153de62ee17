import type { DataPart, SourceEvent } from '../../protocols/events.js';
import { snippetOf } from '../citations.js';
import { isDataPart, withoutUndefined, type DataMessagePart, type SourcePart } from '../parts.js';
import type { PartList, Slot } from './part-list.js';

function sourcePartOf(event: SourceEvent): SourcePart {
  const { url = '', title = '', filename, mediaType = 'text/plain', cited, number } = event;
  const snippet = snippetOf(event.snippet);
  const notes = cited || number || snippet ? { outkit: withoutUndefined({ cited, number, snippet }) } : undefined;
  const providerMetadata = notes ? { ...event.providerMetadata, ...notes } : event.providerMetadata;
  const shared = { sourceId: event.id ?? (url || title), title, providerMetadata };
  return withoutUndefined(
    url ? { type: 'source-url', url, ...shared } : { type: 'source-document', mediaType, filename, ...shared },
  );
}

const keyOf = ({ type, id }: DataMessagePart): string => JSON.stringify([type, id]);

/** Writes what comes beside an answer's flow: its sources, and application data. */
export class SideParts {
  private readonly seenSources = new Set<string>();
  private readonly dataById = new Map<string, Slot<DataMessagePart>>();

  constructor(private readonly list: PartList) {
    list.parts.forEach((part, index) => {
      if (isDataPart(part) && part.id !== undefined) this.dataById.set(keyOf(part), { index, part });
    });
  }

  addSource(event: SourceEvent): void {
    const { id, url, title, filename, cited, number } = event;
    if (!url && !title && !filename) return;
    // Some providers repeat all their sources in every payload.
    const key = JSON.stringify([id, url, title, number, !!event.snippet]);
    if (!cited && this.seenSources.has(key)) return;
    this.seenSources.add(key);
    this.list.add(sourcePartOf(event));
    this.list.onDiscard(() => this.seenSources.delete(key));
  }

  /** Data with the name and id of an earlier part replaces that part. */
  addData({ name, data, id }: DataPart): void {
    const part: DataMessagePart = withoutUndefined({ type: `data-${name}`, id, data });
    const known = this.dataById.get(keyOf(part));
    if (known) return this.list.replace(known, part);
    const slot = this.list.add(part);
    if (id === undefined) return;
    this.dataById.set(keyOf(part), slot);
    this.list.onDiscard(() => this.dataById.delete(keyOf(part)));
  }
}
