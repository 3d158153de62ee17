// The Agent2Agent protocol, 1.0 and 0.3, over JSON-RPC or REST, streamed or in one piece.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { A2aContent, textOf } from './a2a-content.js';
import type { EmitEvent } from './events.js';
import { asRecord, asRecords, asText } from './fields.js';
import type { PayloadReader } from './protocol.js';

const FAILURES = { failed: 'The task failed.', rejected: 'The task was rejected.' };
const WAITING_STATES = ['input-required', 'auth-required'];

/** A state in the words of 0.3. Version 1.0 writes `input-required` as `TASK_STATE_INPUT_REQUIRED`. */
const stateOf = ({ state }: Props): string =>
  asText(state).replace('TASK_STATE_', '').replaceAll('_', '-').toLowerCase().replace('cancelled', 'canceled');

const isFromUser = ({ role }: Props): boolean => role === 'user' || role === 'ROLE_USER';

/** The stream that answers a task's question opens with that task as it stood, with the reader's answer added. */
function isFromEarlierTurn({ status, history }: Props): boolean {
  const { messageId } = asRecord(asRecord(status).message);
  const messages = asRecords(history);
  const askedAt = messages.findIndex((message) => message.messageId === messageId);
  return !!messageId && askedAt >= 0 && askedAt < messages.findLastIndex(isFromUser);
}

export function createA2aReader(emit: EmitEvent): PayloadReader {
  const content = new A2aContent(emit);
  let hasTask = false;
  let hasFinished = false;
  let contextId: unknown;

  function finish(reason: 'stop' | 'aborted'): void {
    hasFinished = true;
    content.finish();
    emit({ type: 'finish', reason });
  }

  /** `event` is a task, or an update of its status. */
  function readStatus(event: Props): void {
    const status = asRecord(event.status);
    const state = stateOf(status);
    const message = isFromUser(asRecord(status.message)) ? {} : asRecord(status.message);
    if (state === 'failed' || state === 'rejected') throw providerError(textOf(message) || FAILURES[state]);
    const isWaiting = WAITING_STATES.includes(state);
    if (!isWaiting && state !== 'completed' && state !== 'canceled' && event.final !== true) {
      // The task goes on after all, so the body may no longer close.
      if (hasFinished) emit({ type: 'step' });
      hasFinished = false;
      return content.readProgress(message);
    }
    content.readMessage(message);
    // The next message must name a task that waits for it, and must not name one that is over.
    emit({ type: 'message', metadata: { taskId: isWaiting ? (event.taskId ?? event.id) : undefined } });
    finish(state === 'canceled' ? 'aborted' : 'stop');
    if (!isWaiting) emit({ type: 'end' });
  }

  function readTask(task: Props): void {
    if (isFromEarlierTurn(task)) return;
    for (const artifact of asRecords(task.artifacts)) content.readArtifact(artifact, { append: false, isRecap: true });
    // Some agents leave their answer in the history alone.
    const last = asRecords(task.history).at(-1);
    const isOver = stateOf(asRecord(task.status)) === 'completed';
    if (isOver && last && !isFromUser(last) && !asRecords(task.artifacts).length)
      content.readMessage(last, { isRecap: true });
    readStatus(task);
  }

  return ({ json }) => {
    const result = asRecord(json.result ?? json);
    const { task, statusUpdate, artifactUpdate, message, msg } = result;
    // Version 0.3 over JSON-RPC has no such wrapper.
    const event = asRecord(task ?? statusUpdate ?? artifactUpdate ?? message ?? msg ?? result);
    if (event.contextId && !contextId) {
      contextId = event.contextId;
      emit({ type: 'message', metadata: { contextId } });
    }
    if (event.artifact) content.readArtifact(asRecord(event.artifact), { append: event.append === true });
    else if (event.status) {
      hasTask = true;
      readTask(event);
    } else if (event.role && !isFromUser(event)) {
      content.readMessage(event);
      // Outside a task a message is the whole answer. Within one, the maker's server closes the stream after it too.
      finish('stop');
      if (!hasTask) emit({ type: 'end' });
    }
  };
}
