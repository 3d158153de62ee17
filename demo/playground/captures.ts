// Streams to try before you have captured one of your own.

const sse = (events: unknown[]): string => events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join('');

const PIECES = [
  'Your order ships ',
  '**tomorrow**.\n\n',
  '| Item | Count | Price |\n|---|---|---|\n',
  '| Desk lamp | 2 | $58 |\n',
  '| Bulb | 6 | $21 |\n',
];

export const CAPTURES: Record<string, string> = {
  'Own JSON': sse([
    { conversation_id: 'c-81' },
    { type: 'status', message: 'Looking up the order' },
    ...PIECES.map((token) => ({ token })),
    { done: true },
  ]),
  'Unknown keys': PIECES.map((piece, seq) => `${JSON.stringify({ seq, out: { piece } })}\n`).join(''),
  'Cut off': sse(PIECES.slice(0, -1).map((content) => ({ choices: [{ index: 0, delta: { content } }] }))),
  'HTTP error': `HTTP/1.1 422 Unprocessable Entity
content-type: application/json

{"detail":[{"type":"missing","loc":["body","message"],"msg":"Field required"}]}
`,
};
