// The events of a run in Google's Agent Development Kit. Only the close ends the run.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { isCutShort, type EmitEvent, type Usage } from './events.js';
import { asRecord, asRecords, asText, embeddedFile, reasonOf } from './fields.js';
import type { PayloadReader } from './protocol.js';
import { RevisableTexts } from './revisable-text.js';

/** One agent's call to its model. Agents may run side by side. */
interface ModelCall {
  id: string;
  reasoning: string;
  /** Its text has come whole, so more text is another call's. */
  isWhole: boolean;
  usage: Required<Usage>;
}

/** The name of the call by which ADK asks for the approval of another. */
const CONFIRMATION = 'adk_request_confirmation';
/** The error that ADK gives as the result of a call that was not approved. */
const DENIAL = 'This tool call is rejected.';
const COUNTS = ['inputTokens', 'outputTokens', 'totalTokens'] as const;

/** The fields of `value` in camel case. Agent Engine and Python's own dumps write them in snake case. */
function fieldsOf(value: unknown): Props {
  const inCamelCase = (key: string): string => key.replace(/_(\w)/g, (_, letter) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(asRecord(value)).map(([key, field]) => [inCamelCase(key), field]));
}

function usageOf(counts: Props): Required<Usage> {
  const count = (name: string): number => Number(counts[`${name}TokenCount`]) || 0;
  const [inputTokens, outputTokens] = [count('prompt'), count('candidates') + count('thoughts')];
  return { inputTokens, outputTokens, totalTokens: count('total') || inputTokens + outputTokens };
}

const joinedText = (parts: Props[]): string => parts.map(({ text }) => asText(text)).join('');

export function createAdkReader(emit: EmitEvent): PayloadReader {
  const texts = new RevisableTexts(emit);
  const latestCallOf = new Map<unknown, ModelCall>();
  /** The agents whose pieces have yet to be followed by their whole event. */
  const streaming = new Set<unknown>();
  const total = usageOf({});
  let modelCalls = 0;

  function modelCallOf(author: unknown, { hasText }: { hasText: boolean }): ModelCall {
    const latest = latestCallOf.get(author);
    if (latest && !(latest.isWhole && hasText)) return latest;
    if (!streaming.size) emit({ type: 'step' });
    modelCalls++;
    const call = { id: `text-${modelCalls}`, reasoning: '', isWhole: false, usage: usageOf({}) };
    latestCallOf.set(author, call);
    return call;
  }

  function readText(call: ModelCall, parts: Props[], { isPiece }: { isPiece: boolean }): void {
    const thought = joinedText(parts.filter((part) => part.thought));
    const text = joinedText(parts.filter((part) => !part.thought));
    const newThought = isPiece ? thought : thought.slice(call.reasoning.length);
    call.reasoning += newThought;
    emit({ type: 'reasoning', text: newThought });
    if (isPiece) texts.append(call.id, text);
    else if (text) texts.set(call.id, text);
    call.isWhole ||= !isPiece && !!text;
  }

  /** The events of one call each give its counts so far. */
  function readUsage(call: ModelCall, counts: unknown): void {
    const usage = usageOf(fieldsOf(counts));
    for (const name of COUNTS) total[name] += usage[name] - call.usage[name];
    call.usage = usage;
    emit({ type: 'usage', usage: { ...total }, total: true });
  }

  function readCall({ id, name, args }: Props): void {
    const callId = asText(id ?? name);
    if (name !== CONFIRMATION) {
      return emit({ type: 'tool', id: callId, name: asText(name), input: args ?? {}, state: 'input-available' });
    }
    const original = asRecord(fieldsOf(args).originalFunctionCall);
    const call = { id: asText(original.id), name: asText(original.name), input: original.args };
    emit({ type: 'tool', ...call, state: 'approval-requested', approvalId: callId });
  }

  function readResult({ id, name, response }: Props, actions: Props): void {
    const callId = asText(id ?? name);
    // A call that waits for its approval gets a stand-in for a result.
    if (name === CONFIRMATION || Object.hasOwn(asRecord(actions.requestedToolConfirmations), callId)) return;
    const error = asText(asRecord(response).error);
    if (error === DENIAL) emit({ type: 'tool', id: callId, state: 'output-denied' });
    else if (error) emit({ type: 'tool', id: callId, state: 'output-error', error });
    else emit({ type: 'tool', id: callId, state: 'output-available', output: response });
  }

  function readOtherParts(parts: Props[], actions: Props): void {
    for (const { functionCall, functionResponse, inlineData, thought } of parts) {
      if (functionCall) readCall(asRecord(functionCall));
      if (functionResponse) readResult(asRecord(functionResponse), actions);
      const { mimeType, data } = fieldsOf(inlineData);
      if (data && !thought) emit(embeddedFile(mimeType, data));
    }
  }

  function readSources(grounding: unknown): void {
    for (const { web, retrievedContext } of asRecords(fieldsOf(grounding).groundingChunks).map(fieldsOf)) {
      const { uri, title, text } = asRecord(web ?? retrievedContext);
      emit({ type: 'source', url: asText(uri), title: asText(title), snippet: asText(text) });
    }
  }

  return ({ json }) => {
    const event = fieldsOf(json);
    const { author, errorCode, errorMessage } = event;
    if (author === 'user' || !(author ?? errorCode ?? errorMessage)) return;
    const parts = asRecords(asRecord(event.content).parts).map(fieldsOf);
    const isPiece = event.partial === true;
    const hasText = parts.some(({ text }) => text);
    const hasCall = parts.some(({ functionCall }) => functionCall);
    const hasResult = parts.some(({ functionResponse }) => functionResponse);

    if (hasText || hasCall || event.usageMetadata) {
      const call = modelCallOf(author, { hasText });
      readText(call, parts, { isPiece });
      if (event.usageMetadata) readUsage(call, event.usageMetadata);
    }
    if (!isPiece) readOtherParts(parts, fieldsOf(event.actions));
    if (hasResult) latestCallOf.delete(author);
    readSources(event.groundingMetadata);

    // A limit or a filter that stopped the model is given as an error's code too.
    const reason = reasonOf(errorCode ?? event.finishReason);
    if (errorCode ? !isCutShort(reason) && reason !== 'stop' : errorMessage)
      throw providerError(errorMessage ?? errorCode);
    if (isPiece && !reason) return void streaming.add(author);
    if (reason || parts.length || event.turnComplete) streaming.delete(author);
    if (streaming.size) return;
    if (isCutShort(reason)) emit({ type: 'finish', reason });
    else if (hasCall) emit({ type: 'finish', reason: 'tool-calls' });
    else emit({ type: 'finish', reason: parts.length ? 'stop' : undefined });
  };
}
