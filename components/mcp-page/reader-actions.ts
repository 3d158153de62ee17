// A sandbox stops forms, links and downloads, so the host is asked to do what the reader meant.
import { definitionOf } from '../../src/blocks/registry.js';
import type { OutkitInteractionEvent } from '../../src/core/types.js';
import { redirectDownloads } from '../base/dom/download.js';
import { linkTo, parseUrl } from '../base/url-policy.js';
import type { Host } from './host.js';
import { pageWords, type Notice } from './notice.js';

const MIDDLE_BUTTON = 1;

function closestIn<Target extends Element>(event: Event, type: new () => Target): Target | undefined {
  return event.composedPath().find((target): target is Target => target instanceof type);
}

/** Without `allow-forms` no `submit` event fires. Enter in a field still clicks the form's button, so this serves both. */
function submitByHand(event: MouseEvent): void {
  const button = closestIn(event, HTMLButtonElement);
  if (button?.type !== 'submit' || !button.form) return;
  event.preventDefault();
  if (button.form.reportValidity()) button.form.dispatchEvent(new SubmitEvent('submit', { cancelable: true }));
}

/** The bytes of a `data:` URL in base64. */
function base64Of(url: string): string {
  const comma = url.indexOf(',');
  const bytes = url.slice(comma + 1).replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  return /;base64$/i.test(url.slice(0, comma)) ? bytes : btoa(bytes);
}

export class ReaderActions {
  constructor(
    private readonly host: Host,
    private readonly notice: Notice,
  ) {}

  listen(): void {
    document.addEventListener('click', submitByHand);
    document.addEventListener('click', (event) => this.followLink(event));
    document.addEventListener('auxclick', (event) => {
      if (event.button === MIDDLE_BUTTON) this.followLink(event);
    });
    document.addEventListener('outkit-interaction', (event) => this.onInteraction(event));
    redirectDownloads(
      (text, { name, type }) => void this.ask(this.host.download(name, { mimeType: type, text }), name),
    );
  }

  /** Where the host will not, the reader is shown `what` they asked for, so that they can take it there by hand. */
  private async ask(request: Promise<boolean>, what: string): Promise<boolean> {
    this.notice.hide();
    const isGranted = await request;
    if (!isGranted) this.notice.showRefusal(what);
    return isGranted;
  }

  /** A relative address leads nowhere from a page that has none of its own. */
  private open(url: string): void {
    const href = linkTo(url) && parseUrl(url)?.href;
    if (href) void this.ask(this.host.openLink(href), href);
  }

  private followLink(event: MouseEvent): void {
    const link = closestIn(event, HTMLAnchorElement);
    if (!link || event.defaultPrevented) return;
    event.preventDefault();
    const href = link.getAttribute('href') ?? '';
    if (!link.download) return this.open(href);
    const file = { mimeType: 'application/octet-stream', blob: base64Of(link.href) };
    void this.ask(this.host.download(link.download, file), link.download);
  }

  private onInteraction(event: CustomEvent<OutkitInteractionEvent>): void {
    const { action, data, component } = event.detail;
    // The policy blocks remote images, so one that the reader asks for opens as a link.
    if (action === 'load') {
      event.preventDefault();
      return this.open(String(data.url));
    }
    const reply = definitionOf(component)?.replyTo?.({ action, data }, pageWords());
    if (reply?.type === 'message') void this.send(reply.text, closestIn(event, Element));
  }

  private async send(text: string, block: Element | undefined): Promise<void> {
    if (await this.ask(this.host.sendMessage(text), text)) return;
    // A form says that it was sent, and will not send the same values again, until it is edited.
    block?.shadowRoot?.querySelector('form')?.dispatchEvent(new Event('input'));
  }
}
