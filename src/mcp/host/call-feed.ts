import { isRecord, tryParse, type Props } from '../../core/values.js';
import type { AppMessages, HostMessages } from '../app-messages.js';
import type { Channel } from '../channel.js';
import { toolResultOf } from './tool-result.js';

/** How far a tool's call has come. */
export interface CallState {
  input?: unknown;
  /** The input may not be whole. */
  streaming: boolean;
  result?: unknown;
  cancelled: boolean;
}

/** Each partial input repeats all before it, so a long one is sent less often. That keeps the cost per second even. */
const PARTIAL_CHARACTERS_PER_MS = 1000;
/** A shorter pause than a frame would hold nothing back. */
const SHORTEST_PAUSE_MS = 16;

/** A value's JSON text. Read back, it is a copy that `postMessage` takes even where the value is a framework's proxy. */
class JsonOf {
  private value: unknown;
  private text = 'null';

  read(value: unknown): string {
    if (value !== this.value) this.text = JSON.stringify(value) ?? 'null';
    this.value = value;
    return this.text;
  }
}

/** Some protocols give a call's arguments as JSON text. */
function argumentsOf(json: string): Props {
  const value: unknown = JSON.parse(json);
  const parsed = typeof value === 'string' ? tryParse(value) : value;
  return isRecord(parsed) ? parsed : {};
}

/** Tells one run of an app of its call: each thing once, and in the standard's order, however late the app starts. */
export class CallFeed {
  private readonly input = new JsonOf();
  private readonly result = new JsonOf();
  private readonly sent: { partial?: string; input?: string; result?: string; cancelled?: boolean } = {};
  private pause?: ReturnType<typeof setTimeout>;

  /** `onDue` is to call `update` again, because a partial input may have been held back. */
  constructor(
    private readonly channel: Pick<Channel<HostMessages, AppMessages>, 'notify'>,
    private readonly onDue: () => void,
  ) {}

  /** Throws if the input or the result is not JSON data. */
  update({ input, streaming, result, cancelled }: CallState): void {
    const hasResult = result !== undefined;
    if (hasResult || (!streaming && input !== undefined)) this.sendInput(input);
    else if (input !== undefined && this.sent.input === undefined && !this.sent.cancelled) this.sendPartial(input);

    if (hasResult) this.sendResult(result);
    else this.sent.result = undefined;

    const isCancelled = cancelled && !hasResult;
    if (isCancelled && !this.sent.cancelled) this.channel.notify('ui/notifications/tool-cancelled', {});
    this.sent.cancelled = isCancelled;
  }

  private sendPartial(input: unknown): void {
    if (this.pause) return;
    const json = this.input.read(input);
    if (json === this.sent.partial) return;
    this.sent.partial = json;
    this.channel.notify('ui/notifications/tool-input-partial', { arguments: argumentsOf(json) });
    const pauseMs = json.length / PARTIAL_CHARACTERS_PER_MS;
    if (pauseMs < SHORTEST_PAUSE_MS) return;
    this.pause = setTimeout(() => {
      this.pause = undefined;
      this.onDue();
    }, pauseMs);
  }

  private sendInput(input: unknown): void {
    const json = this.input.read(input);
    if (json === this.sent.input) return;
    this.sent.input = json;
    this.channel.notify('ui/notifications/tool-input', { arguments: argumentsOf(json) });
  }

  private sendResult(result: unknown): void {
    const json = this.result.read(result);
    if (json === this.sent.result) return;
    this.sent.result = json;
    this.channel.notify('ui/notifications/tool-result', toolResultOf(JSON.parse(json)));
  }
}
