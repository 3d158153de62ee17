import { expect } from '@open-wc/testing';
import { all, click, one, renderer, shown } from '../../support/dom.js';
import { collectWarnings } from '../view/spy.js';

const text = (content, state = 'done') => ({ type: 'text', text: content, state });
const call = (state, more) => ({ type: 'tool-forecast', toolCallId: 'a', state, input: { city: 'Oslo' }, ...more });
const messageOf = (...parts) => ({ id: 'm1', role: 'assistant', parts });

const CHECKLIST = '- [ ] Pack\n- [ ] Go\n\nThen';

async function assign(answer, properties) {
  await Object.assign(answer, properties).flush();
}

/** Wraps an object and all inside it, as Vue's `reactive` does. */
function deepProxy(target, known = new WeakMap()) {
  if (typeof target !== 'object' || !target) return target;
  if (!known.has(target)) known.set(target, new Proxy(target, { get: (_, name) => deepProxy(target[name], known) }));
  return known.get(target);
}

describe("the renderer's message", () => {
  const warnings = collectWarnings();

  it('shows each kind of part', async () => {
    const source = { type: 'source-url', sourceId: 's', url: 'https://example.com/', title: 'Example' };
    const thought = { type: 'reasoning', text: 'Hm.' };
    const message = messageOf({ type: 'step-start' }, thought, source, call('output-available'), text('Rain.'));
    const { blocks } = await renderer({ message });
    expect(blocks.map(({ component }) => component)).to.deep.equal(['reasoning', 'tool', 'text', 'sources']);
  });

  it('keeps its finished blocks, and what the reader did, as fresh copies grow', async () => {
    const done = call('output-available', { output: { days: [1, 2] } });
    const answer = await renderer({ message: messageOf(done, text(CHECKLIST, 'streaming')) });
    const [tool, checklist] = answer.blocks;
    await click(answer, 'input');
    await assign(answer, { message: structuredClone(messageOf(done, text(`${CHECKLIST} leave.`, 'streaming'))) });
    expect(answer.blocks[0]).to.equal(tool);
    expect(answer.blocks[1]).to.equal(checklist);
    expect(one(answer, 'input').checked).to.equal(true);
    expect(shown(answer)).to.include('Then leave.');
  });

  it('follows a proxy that is changed in place and assigned again', async () => {
    const message = deepProxy(messageOf(call('input-streaming'), text('It', 'streaming')));
    const answer = await renderer({ message });
    message.parts[0].input.city = 'Oslo, Norway';
    message.parts[1].text += ' rains.';
    message.parts.push({ type: 'data-outkit', data: { c: 'alert', p: { message: 'Storm' } } });
    await assign(answer, { message });
    message.parts[2].data.p.message = 'Storm ahead';
    await assign(answer, { message });
    expect(shown(answer)).to.include('Oslo, Norway').and.include('It rains.').and.include('Storm ahead');
  });

  it('starts afresh for another id', async () => {
    const answer = await renderer({ message: messageOf(text(CHECKLIST)) });
    await click(answer, 'input');
    await assign(answer, { message: { ...messageOf(text(CHECKLIST)), id: 'm2' } });
    expect(one(answer, 'input').checked).to.equal(false);
  });

  const STREAMS = {
    'text that is being written': [true, text('It', 'streaming')],
    'finished text': [false, text('It rains.')],
    'text without a state': [false, { type: 'text', text: 'It rains.' }],
    'a step that has just begun': [true, { type: 'step-start' }],
    'a tool that is running': [true, call('input-available')],
    'a preliminary output': [true, call('output-available', { output: 1, preliminary: true })],
    'a request for approval': [false, call('approval-requested', { approval: { id: 'x' } })],
    'a denied call': [false, call('approval-responded', { approval: { id: 'x', approved: false } })],
  };
  for (const [name, [streaming, part]] of Object.entries(STREAMS)) {
    it(`is ${streaming ? '' : 'not '}streaming with ${name}`, async () => {
      const answer = await renderer({ message: messageOf(text('So', streaming ? 'done' : 'streaming')) });
      await assign(answer, { message: messageOf(part) });
      expect(answer.streaming).to.equal(streaming);
      expect(answer.hasAttribute('streaming')).to.equal(streaming);
    });
  }

  for (const stop of [{ streaming: false }, { interrupted: true }]) {
    it(`is cut off by ${JSON.stringify(stop)}, so its open marks stay hidden`, async () => {
      const answer = await renderer({ message: messageOf(text('It **rai', 'streaming')) });
      await assign(answer, stop);
      expect(answer.hasAttribute('streaming')).to.equal(false);
      expect(shown(answer)).to.equal('It rai');
    });
  }

  it('goes on streaming between steps if the page says so', async () => {
    const answer = await renderer({ streaming: true, message: messageOf(call('output-available')) });
    expect(all(answer, '.cursor')).to.have.length(1);
  });

  it("takes the status of one of a chat's messages over its parts", async () => {
    const answer = await renderer({ message: { ...messageOf(text('It', 'streaming')), status: 'stopped' } });
    expect(answer.streaming).to.equal(false);
  });

  it('gives way to a source that is assigned later', async () => {
    const answer = await renderer({ message: messageOf(text('It', 'streaming')) });
    await assign(answer, { markdown: 'Other' });
    expect(shown(answer)).to.equal('Other');
    expect(answer.hasAttribute('streaming')).to.equal(false);
  });

  it('shows nothing once it is taken away', async () => {
    const answer = await renderer({ message: messageOf(text('It rains.')) });
    await assign(answer, { message: null });
    expect(answer.blocks).to.deep.equal([]);
  });

  it('leaves out what is no part', async () => {
    const answer = await renderer({ message: messageOf(null, 7, { text: 'No type' }, text('It rains.')) });
    expect(shown(answer)).to.equal('It rains.');
  });

  it('stays, with a warning, when what is no message is assigned', async () => {
    const answer = await renderer({ message: messageOf(text('It rains.')) });
    await assign(answer, { message: [messageOf(text('A list'))] });
    expect(shown(answer)).to.equal('It rains.');
    expect(warnings.join()).to.include('takes one UIMessage');
  });
});
