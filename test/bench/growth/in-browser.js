// The ways that need a page, which `page.js` holds, and how they are measured.
const USUAL_LENGTH = 12_000;

export const PAGE_WAYS = [
  { work: 'In a page: the markdown property', name: 'markdown' },
  { work: 'In a page: the message property, with text', name: 'messageText' },
  { work: 'In a page: the message property, with reasoning', name: 'messageReasoning' },
  { work: 'In a page: the message property, with tool input', name: 'messageInput' },
  { work: 'In a page: reasoning', name: 'reasoning' },
  { work: 'In a page: code', name: 'code' },
  { work: 'In a page: a text block in a fence', name: 'textInFence' },
  { work: 'In a page: a code block in a fence', name: 'codeInFence' },
  { work: 'In a page: tool input', name: 'toolInput' },
  { work: 'In a page: A2UI updates', name: 'a2ui' },
  { work: 'In a page: saving a thread', name: 'thread', usual: 100 },
].map((way) => ({ usual: USUAL_LENGTH, ...way }));

/** What it costs to run a way at `size`, `count` times over. The first call starts the browser. */
export async function costInBrowser({ name }, { size, count }) {
  const { cpuTime, heapGrowth, measure } = await import('../browser.js');
  async function meter(session, work) {
    let ms;
    const megabytes = await heapGrowth(session, async () => {
      ms = await cpuTime(session, work);
    });
    return { ms, megabytes, length: size * count };
  }
  return measure({ kit: process.cwd(), meter, file: 'growth/page.js', scenario: 'grow', input: [name, size, count] });
}
