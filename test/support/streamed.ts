import { framesOf, renderer } from './dom.js';

/** Streams one character at a time, and gives the finished renderer and what `look` saw on the way. */
export async function streamed(markdown, look?) {
  const answer = await renderer();
  const frames = await framesOf(answer, [...markdown], look);
  answer.feedDone();
  await answer.flush();
  return { answer, frames };
}
