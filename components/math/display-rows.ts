// Temml never breaks a display formula. A phone needs that, so the kit marks where a typesetter would break one.
import { mathElement } from './math-element.js';

/** A line may start with one of these. */
const RELATION = /^[=≈≠≡≅≃<>≤≥⇒⇔⟹⟺→⟶]$/;
/** A space of this many ems, as `\quad` makes, parts two statements. */
const WIDE_SPACE_EMS = 1;

const isRelation = (term: Element): boolean => term.localName === 'mo' && RELATION.test(term.textContent ?? '');

const isWideSpace = (term: Element): boolean =>
  term.localName === 'mspace' && parseFloat(term.getAttribute('width') ?? '') >= WIDE_SPACE_EMS;

function rowsOf(terms: readonly Element[]): Element[][] {
  let row: Element[] = [];
  const rows = [row];
  let hasRelation = false;
  for (const term of terms) {
    const last = row.at(-1);
    const followsWideSpace = !!last && isWideSpace(last) && !isWideSpace(term);
    // A lone name, as in `x = …`, stays on the line of its value.
    const continuesChain = isRelation(term) && !!last && !isRelation(last) && (hasRelation || row.length > 1);
    if (followsWideSpace || continuesChain) rows.push((row = []));
    hasRelation = isRelation(term) || (hasRelation && !followsWideSpace);
    row.push(term);
  }
  return rows;
}

/** Groups the terms of `math` into rows, between which a line may break. Tells whether there is such a place. */
export function cutIntoRows(math: Element): boolean {
  const whole = math.childElementCount === 1 ? math.querySelector(':scope > mrow') : math;
  // A row with attributes, such as a colour, has to stay around its terms.
  if (!whole || (whole !== math && whole.hasAttributes())) return false;
  // A bracket grows only with what stands in its own row.
  if (whole.querySelector(':scope > mo[stretchy="true"][fence="true"]')) return false;
  const rows = rowsOf([...whole.children]);
  if (rows.length > 1) math.replaceChildren(...rows.map((terms) => mathElement('mrow', ...terms)));
  return rows.length > 1;
}
