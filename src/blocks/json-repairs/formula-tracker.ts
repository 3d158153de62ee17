import { COMMAND_LOOKAHEAD, isTexCommand, mayBeTexCommand } from './tex-command.js';

const LETTERS = /^[a-z]*/i;
const JSON_ESCAPES = '"\\/bfnrtu';

/** Follows the formulas in one JSON string, and doubles the backslashes that belong to their TeX. */
export class FormulaTracker {
  private formula?: 'inline' | 'display';
  /** The last two characters of the string, as written. */
  private recent = '';
  /** What the string has shown of its writer: that it escapes backslashes, or that it does not. */
  private writer?: 'escapes' | 'forgets';

  /** Takes a stretch of the string that holds no backslash. */
  follow(text: string): void {
    for (let at = text.indexOf('$'); at >= 0; at = text.indexOf('$', at + 1)) {
      const isSecond = (at ? text[at - 1] : this.recent.at(-1)) === '$';
      // The first of `$$` has opened or closed an inline formula, which the second makes a displayed one.
      if (isSecond) this.formula = this.formula ? 'display' : undefined;
      else this.formula = this.formula ? undefined : 'inline';
    }
    this.remember(text);
  }

  /**
   * Takes text that starts with a backslash. Gives how many of its characters it has read and what to write for
   * them, or `undefined` if it needs more text to tell.
   */
  readEscape(text: string): { length: number; repaired: string } | undefined {
    const name = LETTERS.exec(text.slice(1))?.[0] ?? '';
    const isDoubled = text[1] === '\\';
    const needed = isDoubled ? 3 : 2;
    const place = { isInFormula: !!this.formula, before: this.recent };
    const mayBeCommand = this.writer !== 'escapes' && mayBeTexCommand(name, place);
    const isHalfName = mayBeCommand && 1 + name.length === text.length && text.length < COMMAND_LOOKAHEAD;
    if (text.length < needed || isHalfName) return undefined;

    const escape = text.slice(0, 2);
    this.remember(escape);
    if (isDoubled) return { length: 2, repaired: this.readDoubled(text.charAt(2)) };
    if (mayBeCommand && isTexCommand(name, text.charAt(1 + name.length), place)) {
      this.writer = 'forgets';
      // The `$` before it has opened a formula, even if a price earlier in the text made it seem to close one.
      if (place.before.endsWith('$')) this.formula ??= 'inline';
      return { length: 2, repaired: `\\${escape}` };
    }
    this.followEscape(text.charAt(1));
    return { length: 2, repaired: escape };
  }

  /** From a writer that forgets to escape, two backslashes in a formula are TeX's own end of a row. */
  private readDoubled(next: string): string {
    if (/[a-z([]/i.test(next)) this.writer ??= 'escapes';
    return this.writer === 'forgets' && this.formula && !/[a-z]/i.test(next) ? '\\\\\\\\' : '\\\\';
  }

  private followEscape(char: string): void {
    if (!JSON_ESCAPES.includes(char) && this.formula) this.writer ??= 'forgets';
    if (char === '(') this.formula = 'inline';
    if (char === '[') this.formula = 'display';
    if (char === ')' || char === ']' || (char === 'n' && this.formula === 'inline')) this.formula = undefined;
  }

  private remember(text: string): void {
    this.recent = (this.recent + text.slice(-2)).slice(-2);
  }
}
