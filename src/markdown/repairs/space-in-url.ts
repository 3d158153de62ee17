import { matchAt } from '../scan.js';
import type { TargetRepair } from './decisions.js';

/** An address, which may hold one pair of parentheses, and perhaps a title. */
const TARGET = /\(([^()<>"\n]{1,300}(?:\([^()<>"\n]{0,99}\)[^()<>"\n]{0,99})?)(?:"([^"\n]{0,300})")?\)/y;
/** Other text with spaces is more likely a remark in parentheses. */
const WEB_ADDRESS_OR_FILE = /^https?:\/\/|^[^,]*\w\.[a-z][a-z\d]{1,3}$/i;

/** A link's address may hold spaces, as a file's name does. CommonMark wants angle brackets around it. */
export const spaceInUrl: TargetRepair = (target, { source, at }) => {
  if (target) return target;
  const [whole, typed, title] = matchAt(TARGET, source, at) ?? [];
  const address = typed?.trim();
  if (!whole || !address || !WEB_ADDRESS_OR_FILE.test(address)) return undefined;
  return { value: { href: address.replaceAll(' ', '%20'), title }, end: at + whole.length };
};
