// AG-UI's `RunAgentInput`. The agent keeps nothing, so each run gets the whole history and the state so far.
import type { Props } from '../../core/types.js';
import { isEqual } from '../../core/values.js';
import { applyPatch } from '../../data/json-patch.js';
import { interruptOf, type Interrupt } from '../../message/interrupt.js';
import { createId } from '../../message/message.js';
import { isDataPart, type ToolPart, type UIMessagePart } from '../../message/parts.js';
import { toolNameOf } from '../../message/tool-part.js';
import { asRecord, asText } from '../../protocols/fields.js';
import { agUiMessages } from './ag-ui-messages.js';
import type { ChatRequest, FormatContext, RequestFormat } from './format.js';
import { langGraphResume } from './langgraph-resume.js';
import { actionOf } from './surface-action.js';

/** The protocol's own client always declares one, and some servers hand it to a model unchecked. */
const ANY_INPUT = { type: 'object', properties: {} };

function stateAfter(state: unknown, part: UIMessagePart): unknown {
  const { snapshot, delta } = isDataPart(part) ? asRecord(part.data) : asRecord(undefined);
  if (part.type === 'data-STATE_SNAPSHOT') return snapshot;
  return part.type === 'data-STATE_DELTA' && Array.isArray(delta) ? applyPatch(state, delta) : state;
}

/** The state that the runs have left. A `state` in the chat's `body` takes its place whenever the page changes that. */
function stateOf(context: FormatContext): unknown {
  const { state: given } = context.body;
  if (given !== undefined && !isEqual(given, context.memory.givenState)) {
    // It is a copy, so that a page that changes its object in place is noticed too.
    const givenState: unknown = JSON.parse(JSON.stringify(given));
    context.remember({ givenState, givenAtPart: context.messages.at(-1)?.parts.length });
  }
  let state: unknown = {};
  for (const { parts, memory = {} } of context.messages) {
    const start = 'givenState' in memory ? memory.givenState : state;
    state = parts.slice(Number(memory.givenAtPart ?? 0)).reduce(stateAfter, start);
  }
  return state;
}

function resumeEntry({ id: interruptId, state, answer, origin }: Interrupt): Props {
  if (state !== 'answered') return { interruptId, status: 'cancelled' };
  const payload = origin.field ? { [asText(origin.field)]: answer } : answer;
  return { interruptId, status: 'resolved', payload: payload ?? undefined };
}

/** The LangGraph adapter asks in LangGraph's own shapes, and takes the answer as a LangGraph command. */
const isFromAdapter = ({ origin }: Interrupt): boolean => !!origin.shape;

function forwardedPropsOf(messages: ChatRequest['messages'], { body, interrupts }: FormatContext): unknown {
  const action = actionOf(messages);
  // This is where the A2UI middleware looks.
  if (action)
    return { ...asRecord(body.forwardedProps), ...action.metadata, a2uiAction: { userAction: action.message.action } };
  const asked = interrupts.filter(isFromAdapter);
  if (!asked.some(({ state }) => state === 'answered')) return body.forwardedProps ?? {};
  return { ...asRecord(body.forwardedProps), command: { resume: langGraphResume(asked) } };
}

/** Tells the calls whose results are for the resumed run to give. */
function awaitedBy({ interrupts, messages, isPageTool }: FormatContext): (call: ToolPart) => boolean {
  const resumed = interrupts.filter((each) => each.state === 'answered' || !isFromAdapter(each));
  const ids = new Set(resumed.map(({ id }) => id));
  const latest = messages.findLast(({ parts }) => parts.some((part) => ids.has(interruptOf(part)?.id ?? '')));
  const parts = new Set(latest?.parts);
  const namedCalls = [...parts].filter(isDataPart).map(({ data }) => asRecord(data).callId);
  return (call) => {
    if (!parts.has(call)) return false;
    const hasRun = call.state === 'output-available' || !!call.resultProviderMetadata;
    if (hasRun || (call.state === 'output-error' && isPageTool(toolNameOf(call)))) return false;
    const isAsked = ids.has(interruptOf(call)?.id ?? '') || namedCalls.includes(call.toolCallId);
    return isAsked || call.state === 'input-available';
  };
}

export const agUiFormat: RequestFormat = {
  headers: { accept: 'text/event-stream' },
  body({ id, messages }, context) {
    const { body, tools, interrupts } = context;
    const resume = interrupts.filter((interrupt) => !isFromAdapter(interrupt)).map(resumeEntry);
    const declared = Array.isArray(body.tools) ? body.tools : [];
    const others = tools
      .filter(({ name }) => !declared.some((tool) => asRecord(tool).name === name))
      .map(({ name, description = '', parameters = ANY_INPUT }) => ({ name, description, parameters }));
    return {
      threadId: body.threadId ?? id,
      runId: createId(),
      protocolVersion: '1.0',
      messages: agUiMessages(messages, awaitedBy(context)),
      tools: [...declared, ...others],
      context: body.context ?? [],
      state: stateOf(context),
      forwardedProps: forwardedPropsOf(messages, context),
      resume: resume.length ? resume : undefined,
    };
  },
};
