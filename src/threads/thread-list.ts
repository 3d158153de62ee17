import { newestFirst, readSummary, type ThreadStore, type ThreadSummary } from './thread.js';

/** The pages of a store's list that have been read so far, for one query. Its reads must not overlap. */
export class ThreadList {
  query = '';
  /** Missing until the first page has come. */
  private loaded?: ThreadSummary[];
  private next?: string;
  /** What this tab has saved or, as `undefined`, removed since the running request began, which may not know of it. */
  private readonly recent = new Map<string, ThreadSummary | undefined>();

  constructor(private readonly store: ThreadStore) {}

  get isLoaded(): boolean {
    return !!this.loaded;
  }

  get hasMore(): boolean {
    return !!this.next;
  }

  /** The threads, newest first. Those that are `inUse` may be newer than the store's, or not saved yet. */
  itemsWith(inUse: readonly ThreadSummary[]): ThreadSummary[] {
    const items = new Map(this.loaded?.map((summary) => [summary.id, summary]));
    for (const summary of [...this.recent.values(), ...inUse]) {
      if (summary && (!this.query || items.has(summary.id))) items.set(summary.id, summary);
    }
    for (const [id, summary] of this.recent) if (!summary) items.delete(id);
    return [...items.values()].sort(newestFirst);
  }

  /** Notes a thread's new summary, or with none that it has been removed. */
  note(id: string, summary?: ThreadSummary): void {
    this.recent.set(id, summary);
  }

  /** Reads the list from its start. For the same query it reads as much as it had. */
  reload(query = this.query): Promise<void> {
    const wanted = query === this.query ? (this.loaded?.length ?? 0) : 0;
    return this.read({ query, earlier: [], wanted });
  }

  async loadMore(): Promise<void> {
    if (this.next) await this.read({ query: this.query, earlier: this.loaded ?? [], cursor: this.next, wanted: 0 });
  }

  private async read(from: {
    query: string;
    earlier: ThreadSummary[];
    cursor?: string;
    wanted: number;
  }): Promise<void> {
    const known = from.cursor ? [] : [...this.recent];
    const items = [...from.earlier];
    let { cursor } = from;
    let pageLength;
    do {
      const page = await this.store.list({ cursor, query: from.query || undefined });
      items.push(...page.threads.map(readSummary));
      pageLength = page.threads.length;
      cursor = page.next;
    } while (cursor && pageLength && items.length < from.wanted);
    for (const [id, summary] of known) if (this.recent.get(id) === summary) this.recent.delete(id);
    this.query = from.query;
    this.loaded = items;
    this.next = cursor;
  }
}
