// Outkit's own stream, and those that carry nothing but text.
import { enhance } from '../../../src/stream/index.ts';
import { tokens, write, type Encoder } from './encoder.ts';

export const PLAIN_ENCODERS: Record<string, Encoder> = {
  outkit: {
    label: 'Outkit',
    framing: 'sse',
    events(moves) {
      const text = moves.map((move) => ('text' in move ? move.text : '')).join('');
      const json = text.startsWith('[{') ? text : JSON.stringify(enhance(text));
      return [{ type: 'meta', design: {} }, ...tokens(json), '[DONE]'];
    },
    failure: (error) => ({ error }),
  },
  delta: {
    label: 'Delta SSE',
    framing: 'sse',
    events(moves, { cutShort }) {
      let text = '';
      const events = write(moves, {
        text(delta) {
          text += delta;
          return { id: 'answer', text, delta };
        },
      });
      return [...events, { id: 'answer', text, delta: '', finishReason: cutShort ? 'length' : 'stop' }, '[DONE]'];
    },
    failure: (message) => ({ error: { type: 'server_error', message } }),
  },
  token: {
    label: 'Token SSE',
    framing: 'sse',
    events: (moves) => write(moves, { text: (token) => token }),
    failure: (error) => ({ error }),
  },
  text: { label: 'Plain text', framing: 'text', events: (moves) => write(moves, { text: (token) => token }) },
};
