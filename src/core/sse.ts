import { createLineReader } from './lines.js';

/** Written at the end of a body, it delivers a last event that no blank line follows. */
export const SSE_FLUSH = '\n\n';

/** Frames Server-Sent Events. `onOther` gets each line that is neither blank, `data` nor `event`. */
export function createSseReader(
  onPayload: (data: string, name: string) => void,
  onOther?: (line: string) => void,
): (text: string) => void {
  let data: string[] = [];
  let name = '';
  return createLineReader((line) => {
    const [prefix, field] = /^(data|event)(?:: ?|$)/.exec(line) ?? [''];
    if (field === 'data') data.push(line.slice(prefix.length));
    else if (field === 'event') name = line.slice(prefix.length);
    else if (line) onOther?.(line);
    else {
      // A blank line ends the event.
      if (data.length) onPayload(data.join('\n'), name);
      data = [];
      name = '';
    }
  });
}
