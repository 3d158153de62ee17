// Reads an answer that was saved or pasted. It needs nothing of Node, so the playground uses it too.
import { OutkitError } from '../../core/errors.js';
import { createStream, type AnswerStream } from '../../stream/index.js';

export interface CaptureOptions {
  /** That of the file, in lower case and with its dot. */
  extension?: string;
  protocol?: string;
  textPath?: string;
}

const MARKDOWN_EXTENSIONS = ['.md', '.markdown'];
const JSON_EXTENSIONS = ['.json', '.jsonc', '.jsonl', '.ndjson'];

/** The status line and headers that `curl -i` prints, once for each redirect. It captures the last status. */
const HTTP_HEADS = /^(?:HTTP\/[\d.]+ (\d{3}).*\n(?:.+\n)*\n)+/;
const SSE_START = /^\s*((id|retry)?:.*\n+)*(data|event):/;
const NON_SSE_LINE = /^(?!(data|event|id|retry)?:).+/m;
const JSON_DATA_LINE = /^data: ?[{[]/m;
const FENCE_LINE = /^```/m;
/** Comments of the kinds that people put at the top of a JSON file. */
const LEADING_COMMENTS = /^(\s*(\/\/.*|#.*|\/\*[^]*?\*\/))+/;
/** YAML front matter, which markdown would show as a rule and a heading. It is shown as code instead. */
const FRONT_MATTER = /^---\n([\w-]+:.*\n(?:.+\n)*?)---(?=\n)/;

/** Prose may open with `data:` or `event:` too. */
const onlyLooksLikeSse = (text: string): boolean =>
  SSE_START.test(text) && NON_SSE_LINE.test(text) && !JSON_DATA_LINE.test(text);

/** Takes the HTTP heads off a capture. Of them only an error's status counts, and whether the body is JSON. */
function splitCapture(saved: string): { body: string; status: number; isJson: boolean } {
  const [heads = '', lastStatus] = HTTP_HEADS.exec(saved) ?? [];
  const status = Number(lastStatus);
  const type = heads.match(/^content-type:.*/gim)?.at(-1) ?? '';
  return {
    body: saved.slice(heads.length),
    status: status >= 400 && status < 600 ? status : 200,
    isJson: /json/i.test(type),
  };
}

/** The response that a server would have sent this text in. */
function responseOf(text: string, extension: string, status: number): Response {
  const withType = (body: string, type: string): Response =>
    new Response(body, { status, headers: { 'content-type': type } });
  if (SSE_START.test(text)) return withType(text, 'text/event-stream');
  // A model that was asked for JSON often wraps it in a fence, with words around that.
  const isJson = JSON_EXTENSIONS.includes(extension) && !FENCE_LINE.test(text);
  return isJson ? withType(text.replace(LEADING_COMMENTS, ''), 'application/json') : withType(text, 'text/plain');
}

/** Reads markdown, block JSON or a stream of any protocol to its end. A failure is the stream's `error`. */
export async function readCapture(saved: string, options: CaptureOptions): Promise<AnswerStream> {
  const { extension = '', textPath } = options;
  const isMarkdown = MARKDOWN_EXTENSIONS.includes(extension);
  const { body, status, isJson } = isMarkdown ? { body: saved, status: 200, isJson: false } : splitCapture(saved);
  const text = body.replace(FRONT_MATTER, '```yaml\n$1```');
  const protocol = options.protocol ?? (isMarkdown || onlyLooksLikeSse(text) ? 'text' : undefined);
  const stream = createStream({}, { protocol, textPath, maxBytes: Infinity });
  await stream.feedResponse(responseOf(text, isJson ? '.json' : extension, status)).catch((error) => {
    if (!(error instanceof OutkitError)) throw error;
  });
  return stream;
}
