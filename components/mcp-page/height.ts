import { isRecord, type Props } from '../../src/core/values.js';

/** Tells the host how tall the content is, whatever the size of the frame. */
export class HeightReporter {
  private reported?: number;
  private limit = Infinity;

  constructor(private readonly report: (height: number) => void) {}

  start(): void {
    new ResizeObserver(() => this.measure()).observe(document.body, { box: 'border-box' });
    this.measure();
  }

  takeLimit({ containerDimensions }: Props): void {
    const { height, maxHeight } = isRecord(containerDimensions) ? containerDimensions : {};
    this.limit = Number(height ?? maxHeight) || Infinity;
    this.showScrollbar();
  }

  /** Call this after a change too: a browser pauses its observers in a frame that is hidden or has no height yet. */
  measure(): void {
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    if (height === this.reported) return;
    this.reported = height;
    this.showScrollbar();
    this.report(height);
  }

  /** A frame grows a moment after its content. A scrollbar for that moment would make the text reflow twice. */
  private showScrollbar(): void {
    document.documentElement.style.scrollbarWidth = (this.reported ?? 0) > this.limit ? 'thin' : 'none';
  }
}
