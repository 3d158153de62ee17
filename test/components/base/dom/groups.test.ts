import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { GroupElements, groupsOf, GroupSketches } from '../../../../components/base/dom/groups.js';
import { check } from '../../../support/property.js';

const SIZE = 4;
const classNamesOf = (count) => groupsOf(count, SIZE).map(({ className }) => className);
const membersOf = (count, label = 'a') => Array.from({ length: count }, () => ({ label }));
const labelsOf = (members) => members.map(({ label }) => label);

describe('groups', () => {
  it('hold every member once, in order', () => {
    expect(groupsOf(9, SIZE).map(({ from, to }) => `${from}-${to}`)).to.eql(['0-4', '4-8', '8-9']);
  });

  it('do not settle while only half a group follows', () => {
    expect(classNamesOf(6)).to.eql(['group', 'group']);
  });

  it('settle once more than half a group follows', () => {
    expect(classNamesOf(7)).to.eql(['group settled', 'group']);
  });

  it('follow the same rule as elements and as sketches, however the list grows and shrinks', () => {
    const members = membersOf(30);
    check(
      fc.property(fc.array(fc.nat(members.length)), (counts) => {
        const parent = document.createElement('div');
        const elements = new GroupElements(parent, 'div', SIZE);
        const sketches = new GroupSketches('div', SIZE);
        for (const count of counts) {
          elements.resize(count);
          for (let index = 0; index < count; index++) elements.elementFor(index);
          expect([...parent.children].map(({ className }) => className)).to.eql(classNamesOf(count));
          const described = sketches.sketchesOf(members.slice(0, count), labelsOf);
          expect(described.map(({ attributes }) => attributes.class)).to.eql(classNamesOf(count));
        }
      }),
    );
  });

  it('keep the sketch of a settled group', () => {
    const sketches = new GroupSketches('div', SIZE);
    const members = membersOf(12);
    const [first] = sketches.sketchesOf(members.slice(0, 8), labelsOf);
    expect(sketches.sketchesOf(members, labelsOf)[0]).to.equal(first);
  });

  it('describe a settled group again when its members are replaced', () => {
    const sketches = new GroupSketches('div', SIZE);
    sketches.sketchesOf(membersOf(8), labelsOf);
    expect(sketches.sketchesOf(membersOf(8, 'b'), labelsOf)[0].children).to.eql(['b', 'b', 'b', 'b']);
  });
});
