// A2UI messages as blocks. Each surface has one, which stands where the answer first names it.
import type { ContentBlock } from '../../core/types.js';
import { createBlock } from '../../core/wire.js';
import { asRecord, asText } from '../../protocols/fields.js';
import type { Section } from './section.js';

/** Each new block copies its list of messages. Putting this many into one inner list keeps that list short. */
const GROUP_SIZE = 256;

interface Surface {
  surfaceId: string;
  groups: unknown[][];
  latest: unknown[];
  block?: ContentBlock;
}

const surfaceIdOf = (message: unknown): string | undefined =>
  Object.values(asRecord(message))
    .map((body) => asText(asRecord(body).surfaceId))
    .find(Boolean);

/** The surfaces of one message. A part at the end costs only itself. After any other change, all are sorted again. */
export class SurfaceList {
  /** By the index of each part: its messages, and the place of its section. */
  private readonly parts = new Map<number, { data: unknown; place: number }>();
  private readonly byId = new Map<string, Surface>();
  /** By the index of the part that starts the section in which they show. */
  private readonly byPlace = new Map<number, Surface[]>();
  private isSorted = true;
  /** A message that names no surface goes with the one before it, whose element reports it. */
  private lastId = '';

  set(index: number, data: unknown, place = this.parts.get(index)?.place ?? index): void {
    if (this.parts.has(index)) this.isSorted = false;
    this.parts.set(index, { data, place });
    if (this.isSorted) this.sort(data, place);
  }

  /** Forgets the parts from `start` on. */
  truncate(start: number): void {
    for (const index of this.parts.keys()) if (index >= start && this.parts.delete(index)) this.isSorted = false;
  }

  blocksAt(place: number): ContentBlock[] {
    if (!this.isSorted) {
      this.isSorted = true;
      this.lastId = '';
      this.byId.clear();
      this.byPlace.clear();
      for (const part of this.parts.values()) this.sort(part.data, part.place);
    }
    return (this.byPlace.get(place) ?? []).map((surface) => {
      const { surfaceId, groups, latest } = surface;
      surface.block ??= createBlock('a2ui', { surfaceId, messages: [...groups, ...latest] });
      return surface.block;
    });
  }

  private sort(data: unknown, place: number): void {
    for (const message of [data].flat()) {
      this.lastId = surfaceIdOf(message) ?? this.lastId;
      const surface = this.byId.get(this.lastId) ?? this.open(this.lastId, place);
      surface.block = undefined;
      if (surface.latest.push(message) === GROUP_SIZE) surface.groups.push(surface.latest.splice(0));
    }
  }

  private open(surfaceId: string, place: number): Surface {
    const surface = { surfaceId, groups: [], latest: [] };
    this.byId.set(surfaceId, surface);
    if (!this.byPlace.get(place)?.push(surface)) this.byPlace.set(place, [surface]);
    return surface;
  }
}

/** A run of A2UI parts. The list holds their messages, because a later run may add to a surface that shows here. */
export class SurfaceSection implements Section {
  constructor(
    private readonly list: SurfaceList,
    readonly place: number,
  ) {}

  revise(): boolean {
    return true;
  }

  blocks(): ContentBlock[] {
    return this.list.blocksAt(this.place);
  }
}
