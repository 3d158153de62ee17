// A LangGraph interrupt is any JSON, and only its shape tells that it asks for an approval.
import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import type { InterruptEvent } from './events.js';
import { asRecord, asRecords, asText, optionalRecord, optionalText } from './fields.js';

/** The form that the answer must have. It is kept with each question, under `origin.shape`. */
export type AnswerShape = 'decisions' | 'tool-approval' | 'accept' | 'accept-list' | 'value' | 'breakpoint';

const QUESTION_KEYS = ['question', 'message', 'prompt', 'description', 'text', 'instruction'];
/** LangChain's default description ends by repeating the call, which shows anyway. */
const REPEATED_CALL = /\n\nTool: .*\nArgs: [^]*/;

type Question = Omit<InterruptEvent, 'type' | 'id' | 'origin'>;

function approvalOf({ name, action, args, description, tool_call_id: callId }: Props): Question {
  return {
    asks: 'approval',
    message: optionalText(asText(description).replace(REPEATED_CALL, '')),
    call: { id: optionalText(callId), name: asText(name ?? action), input: args },
  };
}

function inputOf(value: unknown, schema?: Props): Question {
  if (!isRecord(value)) {
    return typeof value === 'string'
      ? { asks: 'input', message: value, schema }
      : { asks: 'input', details: value ?? undefined, schema };
  }
  const key = QUESTION_KEYS.find((name) => asText(value[name])) ?? '';
  const { [key]: message, ...details } = value;
  return { asks: 'input', message: optionalText(message), details, schema };
}

/** The older form, which may allow a reply in words and no approval. */
function olderQuestionOf({ action_request: request, description, config }: Props): Question {
  const question = approvalOf({ ...asRecord(request), description });
  return asRecord(config).allow_accept === false ? { ...question, asks: 'input' } : question;
}

function questionsOf(value: unknown, schema?: Props): [AnswerShape, Question[]] {
  const fields = asRecord(value);
  const requests = asRecords(fields.actionRequests ?? fields.action_requests);
  if (requests.length) return ['decisions', requests.map(approvalOf)];
  if (fields.type === 'tool_approval') return ['tool-approval', [approvalOf(fields)]];
  if (fields.action_request) return ['accept', [olderQuestionOf(fields)]];
  const older = asRecords(value).filter((each) => each.action_request);
  return older.length ? ['accept-list', older.map(olderQuestionOf)] : ['value', [inputOf(value, schema)]];
}

/** The questions of one interrupt: one for each action that it wants reviewed. `place` tells it from others with no id. */
export function eventsOfInterrupt({ id, value, response_schema: schema }: Props, place: number): InterruptEvent[] {
  const [shape, questions] = questionsOf(value, optionalRecord(schema));
  return questions.map((question, position) => ({
    ...question,
    type: 'interrupt',
    id: `${asText(id) || place}:${position}`,
    origin: { id: optionalText(id), shape, position },
  }));
}
