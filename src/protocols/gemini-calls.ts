// The parts of a Gemini answer that are tool calls, or their results.
import type { Props } from '../core/types.js';
import type { EmitEvent } from './events.js';
import { asRecord, asRecords, asText, optionalText } from './fields.js';

/** One step of a JSON path: `.name`, `[0]` or `['name']`. */
const PATH_STEP = /\.([^.[]+)|\[(\d+)\]|\[(['"])(.*?)\3\]/g;
const MAX_PATH_LENGTH = 128;

/** A copy of `tree` in which `change` has replaced the value at `path`. */
function changedAt(tree: unknown, path: (string | number)[], change: (old: unknown) => unknown): unknown {
  const [step, ...rest] = path;
  if (step === undefined) return change(tree);
  if (typeof step === 'string') {
    const record = asRecord(tree);
    return { ...record, [step]: changedAt(Object.hasOwn(record, step) ? record[step] : undefined, rest, change) };
  }
  const list = Array.isArray(tree) ? [...tree] : [];
  // An index past the end appends, so that a huge one cannot make a huge list.
  list[Math.min(step, list.length)] = changedAt(list[step], rest, change);
  return list;
}

/** Gemini streams a call's input as values at JSON paths. The pieces of a string add up. */
function withPartialArgument(input: unknown, { jsonPath, stringValue, numberValue, boolValue }: Props): unknown {
  const path = Array.from(
    asText(jsonPath).matchAll(PATH_STEP),
    ([, name, index, , quoted]) => name ?? quoted ?? Number(index),
  );
  return changedAt(input, path.slice(0, MAX_PATH_LENGTH), (old) =>
    typeof stringValue === 'string' ? asText(old) + stringValue : (numberValue ?? boolValue ?? null),
  );
}

const CODE_TOOL = 'code_execution';

export class GeminiCalls {
  private count = 0;
  /** The call whose input is still arriving. */
  private open?: { id: string; input: unknown };
  /** The ids of the calls that have no result, by their tool's name. A result need not name its call. */
  private readonly unanswered = new Map<string, Set<string>>();
  /** Those of them that the client is to answer. */
  private readonly forClient = new Set<string>();

  constructor(private readonly emit: EmitEvent) {}

  get isWaiting(): boolean {
    return this.forClient.size > 0;
  }

  read({ functionCall, functionResponse, executableCode, codeExecutionResult, toolCall, toolResponse }: Props): void {
    if (functionCall) this.readFunctionCall(asRecord(functionCall));
    if (executableCode) {
      const { id, ...input } = asRecord(executableCode);
      this.readHostedCall(id, CODE_TOOL, input);
    }
    if (toolCall) {
      const { id, toolType, args } = asRecord(toolCall);
      this.readHostedCall(id, asText(toolType).toLowerCase(), args);
    }
    if (codeExecutionResult) {
      const { id, outcome, output } = asRecord(codeExecutionResult);
      const hasFailed = /FAILED|EXCEEDED/.test(asText(outcome));
      this.readResult(id, CODE_TOOL, hasFailed ? { error: asText(output) || asText(outcome) } : { output });
    }
    if (functionResponse ?? toolResponse) {
      const { id, name, toolType, response } = asRecord(functionResponse ?? toolResponse);
      this.readResult(id, asText(name) || asText(toolType).toLowerCase(), { output: response });
    }
  }

  close(): void {
    if (this.open) this.emit({ type: 'tool', ...this.open, state: 'input-available' });
    this.open = undefined;
  }

  /** Gives the new call's id. */
  private begin(givenId: unknown, name: string): string {
    this.close();
    this.count++;
    const id = asText(givenId) || `call-${this.count}`;
    this.unanswered.set(name, (this.unanswered.get(name) ?? new Set<string>()).add(id));
    return id;
  }

  private readFunctionCall({ id, name, args, partialArgs, willContinue }: Props): void {
    if (name) {
      this.open = { id: this.begin(id, asText(name)), input: args ?? {} };
      this.forClient.add(this.open.id);
    }
    const { open } = this;
    if (!open) return;
    open.input = asRecords(partialArgs).reduce(withPartialArgument, open.input);
    this.emit({ type: 'tool', ...open, name: optionalText(name) });
    if (!willContinue && !asRecords(partialArgs).some((argument) => argument.willContinue)) this.close();
  }

  private readHostedCall(id: unknown, name: string, input: unknown): void {
    this.emit({
      type: 'tool',
      id: this.begin(id, name),
      name,
      input,
      state: 'input-available',
      providerExecuted: true,
    });
  }

  private readResult(givenId: unknown, name: string, outcome: { output: unknown } | { error: string }): void {
    this.close();
    const ids = this.unanswered.get(name) ?? new Set<string>();
    const [oldest] = ids;
    const id = ids.has(asText(givenId)) ? asText(givenId) : oldest;
    if (!id) return;
    ids.delete(id);
    this.forClient.delete(id);
    this.emit({ type: 'tool', id, state: 'error' in outcome ? 'output-error' : 'output-available', ...outcome });
  }
}
