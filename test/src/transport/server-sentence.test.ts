import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createStream } from '../../../src/stream/index.js';
import { feed, responseOf } from '../../support/streams.js';

const NO_SENTENCE = 'the request failed. Check its URL and the server.';
const missing = (field) => ({ type: 'missing', loc: ['body', field], msg: 'Field required', input: { text: 'Hi' } });

const CASES = {
  'FastAPI’s detail': [{ detail: 'No such bot.' }, 'No such bot.'],
  'FastAPI’s detail as an object': [{ detail: { code: 7, message: 'No such bot.' } }, 'No such bot.'],
  'FastAPI’s list of invalid fields': [
    { detail: [missing('message'), missing('user')] },
    'body.message: Field required; body.user: Field required',
  ],
  'a problem': [{ type: 'about:blank', title: 'No credit', detail: 'You have 3.' }, 'No credit: You have 3.'],
  'a problem with only a title': [{ type: 'https://example.com/credit', title: 'No credit' }, 'No credit'],
  'ASP.NET’s invalid fields': [{ title: 'Invalid', errors: { Text: ['Too long.'] } }, 'Invalid: Text: Too long.'],
  'Django’s invalid fields': [{ message: ['Required.'], user: ['Unknown.'] }, 'message: Required.; user: Unknown.'],
  'NestJS’s list': [{ statusCode: 400, error: 'Bad Request', message: ['a', 'b'] }, 'Bad Request: a; b'],
  'OAuth’s description': [{ error: 'invalid_token', error_description: 'Expired.' }, 'invalid_token: Expired.'],
  'GraphQL’s errors': [{ errors: [{ message: 'Not allowed.' }] }, 'Not allowed.'],
  'OpenAI’s error': [{ error: { message: 'Bad key.', type: 'invalid_request_error' } }, 'Bad key.'],
  'Gemini’s error in a list': [[{ error: { message: 'The key is not valid.' } }], 'The key is not valid.'],
  'a sentence that is given twice': [{ error: 'Bad key.', message: 'Bad key.' }, 'Bad key.'],
  'a JSON string': ['"Bad key."', 'Bad key.'],
  'an SSE event': ['event: error\ndata: {"message":"Bad key."}\n\n', 'Bad key.'],
  'plain text': ['Bad key.\n', 'Bad key.'],
  'JSON in no known shape': [{ why: 'Bad key.' }, '{"why":"Bad key."}'],
  'an empty object': [{}, NO_SENTENCE],
  'a web page': ['\n<!doctype html><title>Error</title>', NO_SENTENCE],
  'a web page after a warning': ['Warning: x\n<html><body>Oops</body></html>', NO_SENTENCE],
  'a web page inside JSON': [{ detail: '<html><body>502</body></html>' }, NO_SENTENCE],
};

for (const [name, [body, sentence]] of Object.entries(CASES)) {
  test(`an HTTP error with ${name} reads "${sentence}"`, async () => {
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    const { error } = await feed(createStream(), text, { status: 400 });
    assert.equal(error.message, `HTTP 400: ${sentence}`);
  });
}

test('a request that the stream makes itself gives the same sentence', async () => {
  const fetch = async () => responseOf(JSON.stringify({ detail: [missing('message')] }), { status: 422 });
  await assert.rejects(createStream().request('/chat', { fetch }), {
    kind: 'http',
    status: 422,
    message: 'HTTP 422: body.message: Field required',
  });
});

test('a body that nests without end is only quoted, and briefly', async () => {
  const body = `${'{"error":'.repeat(3000)}"deep"${'}'.repeat(3000)}`;
  assert.match((await feed(createStream(), body, { status: 500 })).error.message, /^HTTP 500: \{.{299}…$/);
});
