// The repairs that read inline syntax of their own, by the text that it starts with. Each is tried, in
// order, before the grammar's readers.
import type { Reader } from '../inline-state.js';
import { bareTex } from './bare-tex.js';
import { citationGroup } from './citation-group.js';
import { citationMarker, PRIVATE_SIGNS } from './citation-marker.js';
import { dunderName } from './dunder-name.js';
import { htmlLink, type TakeContent } from './html-link.js';
import { htmlList } from './html-list.js';
import { htmlParagraph } from './html-paragraph.js';
import { windowsPath } from './windows-path.js';

export function repairReaders(takeContent: TakeContent): Map<string, Reader[]> {
  const readers = new Map<string, Reader[]>([
    ['\\', [windowsPath, bareTex]],
    ['_', [dunderName]],
    ['<', [(state) => htmlLink(state, takeContent), htmlList, htmlParagraph]],
    ['[', [citationGroup]],
    ['【', [citationMarker, citationGroup]],
  ]);
  for (const sign of PRIVATE_SIGNS) readers.set(sign, [citationMarker]);
  return readers;
}
