import type { CitationRepair } from './decisions.js';

/** How far to each side the evidence is looked for. */
const REACH = 120;

/** The name that the brackets follow, with any other brackets between. */
const NAME = /(?<![\p{L}\d_])([a-z_]\w*)(?:\[\w+\])*$/iu;
/** Names that are no words. */
const CODE_NAME = /^(?:arr|args|argv|nums|lst|vec|buf|dp|str|obj|tmp|ptr|xs)\d?$/;
/** Names that may be words: one letter, `snake_case`, `camelCase`, and the usual words for a collection. */
const LIKELY_NAME = /^(?:[a-z]|\w+_\w+|[a-z]{2,}[A-Z][a-z]\w*|array|list|items|matrix|grid|row|values|numbers)$/;
/** A member, an operator, or an index that cannot be a source's number. */
const CODE_AFTER = /^(?:\[\d+\])*(?:\.[a-z_]|\[(?:0|[a-z])\]| ?[-+*/!<>=]?= ?[\w"'[(-]|\+\+| [+*] )/;
const CLAUSE_END = /^(?:\[\d+\])*(?:[.,;:!?)*\n。，、；]|\\\(|$)/;

/**
 * `arr[1]` is an index and not a citation. A citation may follow a word just as closely, so this needs
 * evidence: the name, code after the brackets, or the same name with `[0]` or `[i]` nearby.
 */
export const arrayIndex: CitationRepair = (isCitation, { source, start, end }) => {
  const before = source.slice(Math.max(0, start - REACH), start);
  const name = source[start] === '[' ? NAME.exec(before)?.[1] : undefined;
  if (!name) return isCitation;
  const after = source.slice(end, end + REACH);
  const hasOtherIndex = [`${name}[0]`, `${name}[i]`].some((use) => before.includes(use) || after.includes(use));
  if (hasOtherIndex || CODE_NAME.test(name) || CODE_AFTER.test(after)) return false;
  return isCitation && (!LIKELY_NAME.test(name) || CLAUSE_END.test(after));
};

/** Whether brackets straight after `text` could be taken for an index, by the name that it ends with. */
export function endsWithCodeName(text: string): boolean {
  const name = NAME.exec(text)?.[1];
  return !!name && (CODE_NAME.test(name) || LIKELY_NAME.test(name));
}
