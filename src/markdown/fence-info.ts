import { unescape } from './escapes.js';

/** Reads what follows a fence: `ts`, `ts title="a.ts"`, `ts:src/a.ts`, `ts a.ts` or `a.ts`. */
export function parseFenceInfo(info: string): { language?: string; filename?: string } {
  const [, first = '', rest = ''] = /^([^\s:]*):?\s*(.*)/.exec(unescape(info))!;
  const extension = /\w\.(\w+)$/.exec(first)?.[1];
  const named = /\b(?:title|file(?:name)?)=(?:"([^"]*)"|'([^']*)'|(\S+))/.exec(rest);
  const filename = named?.slice(1).find(Boolean) ?? (extension ? first : /^[^\s={]+\.\w+$/.exec(rest)?.[0]);
  return { ...(first && { language: extension ?? first }), ...(filename && { filename }) };
}
