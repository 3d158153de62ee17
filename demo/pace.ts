const TICK_MS = 16;

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Gives `perSecond` frames a second. Those that are due together come as one text. */
export async function* pace(frames: string[], perSecond: number): AsyncGenerator<string> {
  const start = performance.now();
  let sent = 0;
  while (sent < frames.length) {
    const due = Math.ceil(((performance.now() - start) / 1000) * perSecond);
    if (due > sent) {
      yield frames.slice(sent, due).join('');
      sent = due;
    }
    await sleep(TICK_MS);
  }
}
