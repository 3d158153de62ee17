import { shareOf, type LabelledItem } from './labelled-items.js';
import type { ListRule } from './list-judge.js';
import { readMarker } from './markers.js';
import { CONFIDENCE, promote } from './rule.js';
import { endsInColon } from './titles.js';
import {
  ACTION,
  ANNOUNCES_COLLECTION,
  ANNOUNCES_PROCEDURE,
  LOOSENS_STEPS,
  MAXIM,
  NAMES_STEPS,
  OFFERS_CHOICE,
  STATES_GOAL,
} from './words.js';

/** Items that do not call themselves steps must be more. */
const MIN_UNNAMED_STEPS = 3;
const MAX_SHARE_OF_MAXIMS = 0.2;
/** When nothing before the list calls it a procedure, this share of its titles must be actions. */
const MIN_SHARE_OF_ACTIONS = 0.75;

const LETTER = /\p{L}/u;
/** The end of a line or of a sentence, with more after it. */
const SENTENCE_BREAK = /(?:\n|(?<!\d)[.!?] |。)(?=\S)/;

const lastSentenceOf = (text: string): string => text.split(SENTENCE_BREAK).at(-1) ?? text;

function isCollection(items: readonly LabelledItem[], lead: string): boolean {
  if (ANNOUNCES_COLLECTION.test(lead) || OFFERS_CHOICE.test(lead)) return true;
  return shareOf(items, ({ label }) => MAXIM.test(label) || !LETTER.test(label)) > MAX_SHARE_OF_MAXIMS;
}

/** How sure it is that the items are steps, or `undefined` if they are not. */
function confidenceOf(items: readonly LabelledItem[], lead: string): number | undefined {
  if (items.every(({ label }) => readMarker(label)?.unit === 'step')) return CONFIDENCE.nearCertain;
  if (items.length < MIN_UNNAMED_STEPS || isCollection(items, lead)) return undefined;
  const actions = shareOf(items, ({ label }) => ACTION.test(label));
  const lastSentence = lastSentenceOf(lead);
  if (actions >= 0.5 && (ANNOUNCES_PROCEDURE.test(lead) || STATES_GOAL.test(lead))) return CONFIDENCE.nearCertain;
  if (LOOSENS_STEPS.test(lastSentence)) return undefined;
  // With no verbs to confirm it, only the words straight before the list can announce a procedure.
  return NAMES_STEPS.test(lastSentence) || actions >= MIN_SHARE_OF_ACTIONS ? CONFIDENCE.likely : undefined;
}

/** A numbered list of titled items that it, or the words before it, call a procedure. */
export const stepsRule: ListRule = ({ node, items, lead, isBound }) => {
  if (!items || node.start === undefined) return undefined;
  // Code that is not indented cuts a list in parts, and no part is the whole procedure.
  if (node.start > 1 || endsInColon(node.source)) return undefined;
  const confidence = confidenceOf(items, lead) ?? (isBound && CONFIDENCE.likely);
  if (!confidence) return undefined;
  const steps = items.map(({ label, content }) => ({ title: label, content }));
  return promote([node], 'steps', { items: steps, start: node.start }, confidence);
};
