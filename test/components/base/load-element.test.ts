import { expect } from '@open-wc/testing';
import { loadElement, provideElements, register } from '../../../components/base/load-element.js';

const newClass = (uses) => Object.assign(class extends HTMLElement {}, { uses });
const failureOf = (promise) =>
  promise.then(
    () => 'none',
    ({ message }) => message,
  );

it('calls for one tag share one load', async () => {
  let loads = 0;
  provideElements({
    'test-shared': async () => {
      loads++;
      return newClass();
    },
  });
  await Promise.all([loadElement('test-shared'), loadElement('test-shared')]);
  await loadElement('test-shared');
  expect(loads).to.equal(1);
});

it('a load that failed is tried again by the next call', async () => {
  const outcomes = [() => Promise.reject(new Error('Offline')), async () => newClass()];
  provideElements({ 'test-flaky': () => outcomes.shift()() });
  expect(await failureOf(loadElement('test-flaky'))).to.equal('Offline');
  await loadElement('test-flaky');
  expect(customElements.get('test-flaky')).to.be.a('function');
});

it('an element is defined only after the elements that it uses', async () => {
  provideElements({
    'test-outer': async () => newClass(['test-inner']),
    'test-inner': () => new Promise((resolve) => setTimeout(resolve, 0, newClass())),
  });
  void loadElement('test-outer');
  await customElements.whenDefined('test-outer');
  expect(customElements.get('test-inner')).to.be.a('function');
});

it('a tag that is taken while it loads keeps its first class', async () => {
  const first = newClass();
  provideElements({ 'test-taken': async () => newClass() });
  const load = loadElement('test-taken');
  register('test-taken', first);
  await load;
  expect(customElements.get('test-taken')).to.equal(first);
});

it('a tag that is not in the table is refused by name', async () => {
  expect(await failureOf(loadElement('test-unlisted'))).to.match(/<test-unlisted> is not in the table/);
});
