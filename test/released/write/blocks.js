// Has the kit make blocks in each way that a user may have saved them.
import { expandWireBlock } from 'outkit-elements/core';
import { createEnhanceHandler } from 'outkit-elements/server';
import { createStream } from 'outkit-elements/stream';
import { EXAMPLES } from '../../../demo/gallery-examples.ts';

const PROMOTED = {
  table: '| Hut | Beds |\n|---|--:|\n| **Upper** | 40 |\n| Lower | 12 |',
  checklist: '- [x] Boots\n- [ ] Map\n  - [ ] Compass',
  callout: '> [!TIP]\n> Start *early*.',
  code: '```python\nprint("hi")\n```',
  steps:
    'Follow these steps:\n\n1. **Install the app:** Download it first.\n2. **Create an account:** Choose a name.\n3. **Open the map:** Pick a trail.',
  timeline: '- **1778:** The first ascent\n- **1895:** The tower is built\n- **1924:** The park is founded',
  figures: '- **Revenue:** $1.2M\n- **Users:** 48,000\n- **Churn:** 2.4%',
  facts:
    '- **Name:** Triglav\n- **Range:** Julian Alps\n- **Country:** Slovenia\n- **Height:** 2,864 m\n- **Rock:** Limestone',
  prose:
    '# A title\n\nA [link][ref], a note[^1], &copy; and ~~less~~.\n\n$$a^2$$\n\n[ref]: https://example.com\n[^1]: The note.',
};

function blocksFrom(feed) {
  const stream = createStream();
  feed(stream);
  stream.feedDone();
  return stream.blocks;
}

async function compactBlocksOf(content) {
  const request = new Request('http://localhost/render/enhance', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ content }),
  });
  const events = await (await createEnhanceHandler({})(request)).text();
  return [...events.matchAll(/^data: (\{"c".*)$/gm)].map(([, json]) => JSON.parse(json));
}

/** Gives `{ name, blocks }` for every type of block, for promoted markdown, and for the compact form. */
export async function writeBlocks() {
  const withFallback = { c: 'hologram', p: { depth: 3 }, f: 'A **fallback** in words.' };
  return [
    ...EXAMPLES.map(({ title, block }) => ({ name: `full: ${title}`, blocks: [expandWireBlock(block)] })),
    ...Object.entries(PROMOTED).map(([name, markdown]) => ({
      name: `promoted: ${name}`,
      blocks: blocksFrom((stream) => stream.feedText(markdown)),
    })),
    {
      name: 'compact: from the enhance handler',
      blocks: await compactBlocksOf(Object.values(PROMOTED).join('\n\nNext.\n\n')),
    },
    {
      name: 'unknown: with a fallback',
      blocks: blocksFrom((stream) => stream.feedChunk(JSON.stringify([withFallback]))),
    },
  ];
}
