import { Component, CUSTOM_ELEMENTS_SCHEMA, signal, type OnDestroy } from '@angular/core';
import 'outkit-elements';
import type { ContentBlock, OutkitInteractionEvent } from 'outkit-elements/core';
import { createStream } from 'outkit-elements/stream';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <button (click)="ask()">Ask</button>
    <outkit-renderer [blocks]="blocks()" [streaming]="streaming()" (outkit-interaction)="report($event.detail)">
      <p slot="placeholder">Nothing yet.</p>
    </outkit-renderer>
    <output>{{ status() }}</output>
  `,
})
export class App implements OnDestroy {
  protected readonly blocks = signal<ContentBlock[]>([]);
  protected readonly streaming = signal(false);
  protected readonly status = signal('');

  private readonly stream = createStream({
    onBlocks: (blocks) => this.blocks.set(blocks),
    onStateChange: (state) => this.streaming.set(state === 'streaming'),
  });

  ngOnDestroy(): void {
    this.stream.destroy();
  }

  protected ask(): void {
    this.stream.request('/api/stream').catch((error: Error) => this.status.set(error.message));
  }

  protected report({ component, action }: OutkitInteractionEvent): void {
    this.status.set(`${component}: ${action}`);
  }
}
