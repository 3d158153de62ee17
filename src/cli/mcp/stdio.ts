import type { Readable, Writable } from 'node:stream';
import { createLineReader } from '../../core/lines.js';
import { Session } from '../../mcp/session.js';

/** Newer releases of Node's own line reader also end a line at U+2028, which JSON may hold as it is. */
async function* linesOf(input: Readable): AsyncGenerator<string> {
  const lines: string[] = [];
  const write = createLineReader((line) => lines.push(line));
  for await (const chunk of input.setEncoding('utf8')) {
    write(chunk);
    yield* lines.splice(0);
  }
  write('\n');
  yield* lines;
}

/** Answers each line of `input` with a line of `output`, in order. Resolves when the input has ended. */
export async function serveLines(input: Readable, output: Writable, version: string): Promise<void> {
  const session = new Session(version);
  for await (const line of linesOf(input)) {
    const answer = line.trim() ? await session.answer(line) : undefined;
    if (answer) output.write(`${JSON.stringify(answer)}\n`);
  }
}
