// The reader's answers as the `resume` of a LangGraph command.
import type { Interrupt } from '../../message/interrupt.js';
import { asText } from '../../protocols/fields.js';
import type { AnswerShape } from '../../protocols/langgraph-interrupts.js';

const isApproved = ({ state, answer }: Interrupt): boolean => state === 'answered' && answer === true;

const decisionOf = (question: Interrupt): unknown => ({ type: isApproved(question) ? 'approve' : 'reject' });

function olderResponseOf(question: Interrupt): unknown {
  if (typeof question.answer === 'string') return { type: 'response', args: question.answer };
  return { type: isApproved(question) ? 'accept' : 'ignore', args: null };
}

const ANSWERS: Record<AnswerShape, (first: Interrupt, all: Interrupt[]) => unknown> = {
  decisions: (_first, all) => ({ decisions: all.map(decisionOf) }),
  'tool-approval': decisionOf,
  accept: olderResponseOf,
  'accept-list': (_first, all) => all.map(olderResponseOf),
  value: ({ state, answer }) => (state === 'answered' ? answer : undefined),
  breakpoint: () => undefined,
};

/** `questions` are those of one LangGraph interrupt. */
function answerTo(questions: Interrupt[]): unknown {
  const inOrder = questions.toSorted((a, b) => Number(a.origin.position) - Number(b.origin.position));
  const [first] = inOrder;
  const [, answerOf = ANSWERS.value] = Object.entries(ANSWERS).find(([shape]) => shape === first?.origin.shape) ?? [];
  return first && answerOf(first, inOrder);
}

/** One interrupt takes its bare answer, and several take theirs by id. A breakpoint takes none. */
export function langGraphResume(questions: readonly Interrupt[]): unknown {
  const byId = new Map<string, Interrupt[]>();
  for (const question of questions) {
    const id = asText(question.origin.id);
    byId.set(id, [...(byId.get(id) ?? []), question]);
  }
  const answers = [...byId].map(([id, group]) => [id, answerTo(group)]);
  return answers.length > 1 ? Object.fromEntries(answers) : answers[0]?.[1];
}
