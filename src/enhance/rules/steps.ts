import { labelledItems, shareOf, type LabelledItem } from './labelled-items.js';
import { CONFIDENCE, promote, type Rule } from './rule.js';
import {
  ACTION,
  ANNOUNCES_COLLECTION,
  ANNOUNCES_PROCEDURE,
  ANNOUNCES_PROCEDURE_IN_CJK,
  MAXIM,
  NUMBERED_STEP,
  OFFERS_CHOICE,
  STATES_GOAL,
} from './words.js';

const MIN_ITEMS = 2;
/** Items that do not call themselves steps must be more. */
const MIN_UNNAMED_STEPS = 3;
const MAX_SHARE_OF_MAXIMS = 0.2;
/** When nothing before the list calls it a procedure, this share of its titles must be actions. */
const MIN_SHARE_OF_ACTIONS = 0.75;

const LETTER = /\p{L}/u;

function isCollection(items: readonly LabelledItem[], lead: string): boolean {
  if (ANNOUNCES_COLLECTION.test(lead) || OFFERS_CHOICE.test(lead)) return true;
  return shareOf(items, ({ label }) => MAXIM.test(label) || !LETTER.test(label)) > MAX_SHARE_OF_MAXIMS;
}

/** How sure it is that the items are steps, or `undefined` if they are not. */
function confidenceOf(items: readonly LabelledItem[], lead: string): number | undefined {
  if (items.every(({ label }) => NUMBERED_STEP.test(label))) return CONFIDENCE.nearCertain;
  if (items.length < MIN_UNNAMED_STEPS || isCollection(items, lead)) return undefined;
  const actions = shareOf(items, ({ label }) => ACTION.test(label));
  const isAnnounced = [ANNOUNCES_PROCEDURE, ANNOUNCES_PROCEDURE_IN_CJK, STATES_GOAL].some((words) => words.test(lead));
  if (isAnnounced) return actions >= 0.5 ? CONFIDENCE.nearCertain : CONFIDENCE.likely;
  return actions >= MIN_SHARE_OF_ACTIONS ? CONFIDENCE.likely : undefined;
}

/** A numbered list of titled items that it, or the words before it, call a procedure. */
export const stepsRule: Rule = (node, { lead }) => {
  if (node.type !== 'list' || node.start === undefined) return undefined;
  const items = labelledItems(node, MIN_ITEMS);
  const confidence = items && confidenceOf(items, lead);
  if (!confidence) return undefined;
  const steps = items.map(({ label, content }) => ({ title: label, content }));
  return promote(node, 'steps', { items: steps, start: node.start }, confidence);
};
