import { createLineReader } from './lines.js';

/** Written at the end of a body, it delivers a last event that no blank line follows. */
export const SSE_FLUSH = '\n\n';

/** Frames Server-Sent Events. `onOther` gets each line but those of `data`, and a blank one after its event. */
export function createSseReader(
  onPayload: (data: string, name: string) => void,
  onOther?: (line: string) => void,
): (text: string) => void {
  let data: string[] = [];
  let name = '';
  return createLineReader((line) => {
    const [prefix, field] = /^(data|event)(?:: ?|$)/.exec(line) ?? [''];
    if (field === 'data') return data.push(line.slice(prefix.length));
    if (field) name = line.slice(prefix.length);
    if (!line) {
      // A blank line ends the event.
      if (data.length) onPayload(data.join('\n'), name);
      data = [];
      name = '';
    }
    onOther?.(line);
  });
}
