import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toolResultOf } from '../../../../src/mcp/host/tool-result.js';

const textOf = (text) => ({ type: 'text', text });
const WHOLE = { content: [textOf('21')], structuredContent: { degrees: 21 }, _meta: { private: true } };
const FROM_JSON = { content: [textOf('{"degrees":21}')], structuredContent: { degrees: 21 } };

describe('toolResultOf', () => {
  const CASES = {
    'keeps a whole result, as the AI SDK gives it': [WHOLE, WHOLE],
    'reads a whole result that was written as text': [JSON.stringify(WHOLE), WHOLE],
    'unwraps a result that ADK has wrapped': [{ result: WHOLE }, WHOLE],
    'gives content to a result that has only structured content': [
      { structuredContent: { a: 1 } },
      { content: [], structuredContent: { a: 1 } },
    ],
    'takes Python’s names, and leaves out its nulls': [
      { content: [{ ...textOf('No'), annotations: null }], structured_content: null, is_error: true },
      { content: [textOf('No')], isError: true },
    ],
    'wraps a list of content, as Anthropic and LangChain give it': [FROM_JSON.content, FROM_JSON],
    'wraps one block of text': [FROM_JSON.content[0], FROM_JSON],
    'makes structured content of JSON text, as OpenAI gives it': ['{"degrees":21}', FROM_JSON],
    'makes structured content of a plain object': [{ degrees: 21 }, FROM_JSON],
    'keeps plain text as text': ['Sunny', { content: [textOf('Sunny')] }],
    'does not take a field named content for a result': [
      { content: 'Hello' },
      { content: [textOf('{"content":"Hello"}')], structuredContent: { content: 'Hello' } },
    ],
    'writes a list of data as text': [[1, 2], { content: [textOf('[1,2]')] }],
  };
  for (const [behaviour, [output, result]] of Object.entries(CASES)) {
    it(behaviour, () => assert.deepEqual(toolResultOf(output), result));
  }
});
