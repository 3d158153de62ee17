// What a press on a button comes to.
import type { ActionContent, Reply } from '../blocks/base/definition.js';
import { excerpt, isRecord, type Props } from '../core/values.js';
import { asRecord, asText } from '../data/as-type.js';
import { bubbleOf, type YesAndNo } from './bubble.js';
import { copyOf, DataModel } from './data-model.js';
import { A2uiError, OverLimitError } from './error.js';
import { Evaluator } from './evaluator.js';
import type { SurfaceNode } from './node.js';
import type { SurfaceTree } from './tree.js';

export type Outcome =
  | { type: 'event'; content: ActionContent; reply: Reply }
  | { type: 'openUrl'; url: string }
  | { type: 'fault'; problem: string };

/** The one version that the schema of a client's message allows. Agents of 0.9.1 take it too. */
const VERSION = 'v0.9';
/** Stands for an `obscured` value in all that is kept. It does not tell the value's length. */
export const MASK = '••••••••';

/** The values of the `obscured` fields, and a copy of the data in which they are masked. */
function maskedDataOf({ state }: SurfaceTree): { data: DataModel; secrets: string[] } {
  const paths = state.entries.secretPaths.filter((path) => (state.data.get(path) ?? '') !== '');
  if (!paths.length) return { data: state.data, secrets: [] };
  const data = new DataModel();
  data.set([], state.data.get([]));
  // The longest come first, because a mask in the place of an object leaves no way into it.
  for (const path of paths.sort((a, b) => b.length - a.length)) data.set(path, MASK);
  return { data, secrets: paths.map((path) => asText(state.data.get(path))).filter(Boolean) };
}

const evaluatorOf = ({ locale }: SurfaceTree, { scope }: SurfaceNode, data: DataModel): Evaluator =>
  new Evaluator({ read: (path) => data.get(path), scope, locale });

function eventOutcome(tree: SurfaceTree, node: SurfaceNode, event: Props, words: YesAndNo): Outcome {
  const { id: surfaceId, sendsDataModel } = tree.state;
  const name = asText(event.name);
  if (!name) throw new A2uiError(`The action of ${excerpt(node.id)} needs a "name".`);
  const timestamp = new Date().toISOString();

  function contentFrom(data: DataModel): ActionContent & { context: Props } {
    const values = evaluatorOf(tree, node, data);
    // JSON would drop a key whose value is missing, and an agent may count on each key that it asked for.
    const fields = Object.entries(values.fields(event.context)).map(([key, value]) => [key, value ?? null]);
    const context: Props = JSON.parse(values.textOf(Object.fromEntries(fields)));
    const message = { version: VERSION, action: { name, surfaceId, sourceComponentId: node.id, timestamp, context } };
    const model = sendsDataModel ? { version: VERSION, surfaces: { [surfaceId]: copyOf(data.get([])) } } : undefined;
    return { message, context, metadata: model && { a2uiClientDataModel: model } };
  }

  const content = contentFrom(tree.state.data);
  // Working it out again from masked data also covers a secret inside an object or a formatted text.
  const { data, secrets } = maskedDataOf(tree);
  const kept = secrets.length ? contentFrom(data) : content;
  const label = bubbleOf(node, name, kept.context, words);
  return { type: 'event', content, reply: { type: 'action', label, content, kept, secrets } };
}

/** `action` is that of the button at `node`. Its values are read now. */
export function outcomeOf(tree: SurfaceTree, node: SurfaceNode, action: Props, words: YesAndNo): Outcome | undefined {
  try {
    if (isRecord(action.event)) return eventOutcome(tree, node, action.event, words);
    if (!isRecord(action.functionCall)) return undefined;
    // An address ends up in the browser's history, so it gets no secret.
    const values = evaluatorOf(tree, node, maskedDataOf(tree).data);
    const { call, args } = action.functionCall;
    if (call === 'openUrl') return { type: 'openUrl', url: values.textOf(values.value(asRecord(args).url)) };
    // No other function has an effect, but one that is not known is reported.
    values.value(action.functionCall);
    return undefined;
  } catch (error) {
    if (error instanceof A2uiError) return { type: 'fault', problem: error.message };
    if (!(error instanceof OverLimitError)) throw error;
    return { type: 'fault', problem: `The action of ${excerpt(node.id)} is too large to send.` };
  }
}
