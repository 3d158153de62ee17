// What every block must do.
import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { EXAMPLES } from '../../demo/gallery-examples.js';
import { allDefinitions } from '../../src/blocks/registry.js';
import { completePartialJson } from '../../src/core/index.js';
import { all, domOf, element, one, renderer, shown } from '../support/dom.js';

const WRONG_VALUES = [null, 7, true, 'text', [], {}, [null], [[{}]], { a: { b: 1 } }];
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** The path of each prop, and of each field in the first item of a list. */
function pathsIn(value, path = []) {
  if (typeof value !== 'object' || !value) return [];
  return Object.keys(Array.isArray(value) ? value.slice(0, 1) : value).flatMap((key) => [
    [...path, key],
    ...pathsIn(value[key], [...path, key]),
  ]);
}

function withValueAt(props, path, value) {
  const copy = structuredClone(props);
  path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)] = value;
  return copy;
}

it('the gallery has an example of every block', () => {
  expect([...new Set(EXAMPLES.map(({ block }) => block.component))]).to.have.members(
    allDefinitions().map(({ name }) => name),
  );
});

for (const { name, tag } of allDefinitions().filter(({ holdsBlocks }) => holdsBlocks)) {
  it(`${name} loads the element that shows the fallbacks of the blocks inside it`, () => {
    expect(customElements.get(tag).uses).to.include('outkit-text');
  });
}

const rulesOf = ({ shadowRoot }) =>
  shadowRoot.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules]).map(({ cssText }) => cssText);

it('the docs list every token', async () => {
  const docs = await (await fetch('/docs/theming.md')).text();
  const hosts = all(await renderer({ blocks: EXAMPLES.map(({ block }) => block) }), '[nested]');
  const tokens = new Set(
    hosts
      .flatMap(rulesOf)
      .join()
      .match(/--outkit-[\w-]+(?<!-dark),/g),
  );
  expect(tokens.size).to.equal(32);
  expect([...tokens].filter((name) => !docs.includes(name.replace(/\d,/, '1,').replace(',', '`')))).to.eql([]);
});

for (const { title, block } of EXAMPLES) {
  const tag = `outkit-${block.component}`;

  describe(title, () => {
    const { warn } = console;
    let warnings;
    beforeEach(() => ((warnings = []), (console.warn = (...words) => warnings.push(words.join(' ')))));
    afterEach(() => ((console.warn = warn), expect(warnings).to.eql([])));

    it('renders every prefix of its JSON as a skeleton or as itself, and never goes back', async () => {
      const json = JSON.stringify(block.props);
      const answer = await renderer({ streaming: true });
      let wasShown = false;
      for (let end = 1; end <= json.length; end++) {
        answer.spec = { ...block, props: JSON.parse(completePartialJson(json.slice(0, end))) };
        await answer.flush();
        const isShown = !!one(answer, `.block > ${tag}`);
        expect(isShown || (!wasShown && !!one(answer, '.skeleton')), json.slice(0, end)).to.equal(true);
        expect(shown(answer)).not.to.match(/undefined|NaN|\[object/);
        wasShown = isShown;
      }
      expect(wasShown).to.equal(true);
    });

    it('takes a wrong type in each prop without harm to its neighbour', async () => {
      const answer = await renderer();
      for (const path of pathsIn(block.props)) {
        for (const value of WRONG_VALUES) {
          answer.blocks = [{ ...block, props: withValueAt(block.props, path, value) }, 'Neighbour'];
          await answer.flush();
          expect(shown(answer), `${path} = ${JSON.stringify(value)}`)
            .to.match(/Neighbour$/)
            .and.not.match(/undefined|NaN|\[object/);
        }
      }
    });

    for (const theme of ['light', 'dark']) {
      it(`has no WCAG 2.2 AA violation in the ${theme} theme, and fits 360 px`, async () => {
        const answer = await renderer({ theme });
        answer.parentElement.style.width = '360px';
        await Object.assign(answer, { spec: block }).flush();
        const { violations } = await window.axe.run(answer, { runOnly: WCAG });
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).to.eql([]);
        const spilling = all(answer, '.surface, .frame').filter((box) => box.scrollWidth > box.clientWidth + 1);
        expect(spilling.map(({ className }) => className)).to.eql([]);
      });
    }

    it('takes every colour from a documented token', async () => {
      const hosts = all(await renderer({ spec: block }), '[nested]');
      const rules = hosts
        .flatMap(rulesOf)
        .map((rule) => rule.replace(/(--_[\w-]+: ?var\(--_light,|--_given-|flood-color)[^;]*/g, ''));
      expect(rules.filter((rule) => /--outkit-|rgba?\(|#[\da-f]{3}/.test(rule))).to.eql([]);
    });

    it('works alone, and is the same after it is detached and attached again', async () => {
      const alone = await element(tag, block.props);
      expect(shown(alone)).to.equal(shown(await renderer({ spec: block })));
      const [before, { parentElement }] = [domOf(alone), alone];
      alone.remove();
      await new Promise(requestAnimationFrame);
      parentElement.append(alone);
      await alone.flush();
      expect(domOf(alone)).to.equal(before);
    });
  });
}
