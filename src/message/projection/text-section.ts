import { faultOf } from '../../core/errors.js';
import type { ContentBlock } from '../../core/types.js';
import { TextReader } from '../../enhance/text-reader.js';
import type { Ending } from '../../markdown/nodes.js';
import { endsWithCodeName } from '../../markdown/repairs/array-index.js';
import type { TextPart, UIMessagePart } from '../parts.js';
import { continuesText } from '../text.js';
import type { ProjectionOptions, Section } from './section.js';

/** After these a citation's mark would open a line, break a code fence or fall outside a table's row. */
const TAKES_NO_MARK = ['\n', '`', '|'];
/** Enough for the last word. */
const TAIL_LENGTH = 40;

/** Text parts that continue each other, with the marks of the sources cited between them. */
export class TextSection implements Section {
  /** Its end has decided what some held-back text is. More text might have decided otherwise, so it can take none. */
  isSealed = false;
  private readonly reader: TextReader;
  private isFollowed = false;
  /** How the text ended, until more of it comes. */
  private endedAs?: Ending;
  private hasFailed = false;
  /** A source has been cited after the last part, so text that is added to that part would belong before the mark. */
  private isCited = false;
  /** Its blocks, until the reader takes more. */
  private known?: { ending: Ending; blocks: ContentBlock[] };
  /** The end of the text, which decides how a mark is written. */
  private tail = '';
  /** The numbers of the sources that are marked at the end of the text. */
  private marks: number[] = [];

  constructor(
    private part: TextPart,
    private readonly options: ProjectionOptions,
    openThought?: string,
  ) {
    this.reader = new TextReader({ ...options, openThought });
    this.write(part.text);
  }

  /** Its text without reasoning. */
  get text(): string {
    return this.reader.text;
  }

  get openThought(): string {
    return this.reader.openThought;
  }

  get isInsideJson(): boolean {
    return this.reader.isInsideBlockJson;
  }

  isContinuedBy(part: TextPart): boolean {
    return continuesText(this.part, part);
  }

  join(part: TextPart): void {
    this.isCited = false;
    this.part = part;
    this.write(part.text);
  }

  revise(part: UIMessagePart, addedText: string): boolean {
    const { openThought } = this;
    if (part.type !== 'text') return false;
    if (addedText && (this.isSealed || this.isCited)) return false;
    this.part = part;
    this.write(addedText);
    if (!this.isFollowed) return true;
    this.follow();
    // The text after it began inside the thought, or outside any, as things stood then.
    return this.openThought === openThought;
  }

  follow(): void {
    this.isFollowed = true;
    if (this.part.state !== 'streaming') this.end('whole');
  }

  /** Puts the mark of source `number` at the end of the text, where markdown allows one. */
  mark(number: number): void {
    this.isCited = true;
    this.known = undefined;
    if (this.marks.includes(number) || TAKES_NO_MARK.includes(this.tail.slice(-1))) return;
    // Without a space, `![` would open an image, and `list[1]` would be an index.
    const needsSpace = !this.marks.length && (this.tail.endsWith('!') || endsWithCodeName(this.tail));
    const space = needsSpace ? ' ' : '';
    if (this.reader.insert(`${space}[${number}]`)) this.marks.push(number);
  }

  /** Text that has ended stays so, also while a later request adds to the message. */
  end(ending: Ending): void {
    if (this.endedAs || ending === 'open') return;
    this.endedAs = ending;
    this.isSealed ||= this.reader.isHoldingBack;
    this.read(() => this.reader.end());
  }

  blocks(ending: Ending): ContentBlock[] {
    this.end(ending);
    const own = this.ownEnding(ending);
    if (this.known?.ending !== own) this.known = { ending: own, blocks: this.reader.blocks(own) };
    return this.known.blocks;
  }

  /** How this text ends, in a message that ends with `ending`. */
  private ownEnding(ending: Ending): Ending {
    if (this.isFollowed && this.part.state !== 'streaming') return 'whole';
    return ending === 'open' ? (this.endedAs ?? ending) : ending;
  }

  private write(text: string): void {
    if (!text) return;
    this.endedAs = undefined;
    if (this.marks.length) {
      // A bracket after a mark would make a link of it.
      if (text.startsWith('(')) this.reader.insert('\\');
      this.marks = [];
    }
    this.tail = (this.tail + text.slice(-TAIL_LENGTH)).slice(-TAIL_LENGTH);
    this.read(() => this.reader.write(text));
  }

  private read(work: () => void): void {
    this.known = undefined;
    const fault = this.hasFailed ? undefined : faultOf(work);
    if (!fault) return;
    this.hasFailed = true;
    this.options.onFault?.(fault);
  }
}
