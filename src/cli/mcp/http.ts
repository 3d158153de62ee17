import { randomUUID } from 'node:crypto';
import { Session } from '../../mcp/session.js';
import { readBody } from '../../server/http/body.js';
import { guarded, type Handler } from '../../server/http/handler.js';
import { loopbackOnly } from '../../server/http/loopback.js';
import { Refusal, requireMethod } from '../../server/http/refusal.js';

export const MCP_PATH = '/mcp';
const MAX_BODY_BYTES = 4 * 1024 * 1024;

/** A client sends its session's id with each request. All there is to remember fits in that id, so none is stored. */
const SESSION_HEADER = 'mcp-session-id';
const TEXT_ONLY_PREFIX = 'text-only-';

/** MCP's Streamable HTTP, for clients on this machine. The server starts no message, so it offers no stream. */
export function createMcpEndpoint(version: string): Handler {
  const respond: Handler = async (request) => {
    if (new URL(request.url).pathname !== MCP_PATH) throw new Refusal(404, `There is no such path. Try ${MCP_PATH}.`);
    requireMethod(request, 'POST');
    const sessionId = request.headers.get(SESSION_HEADER);
    const session = new Session(version);
    session.isTextOnly = sessionId?.startsWith(TEXT_ONLY_PREFIX) ?? false;

    const answer = await session.answer(new TextDecoder().decode(await readBody(request, MAX_BODY_BYTES)));
    if (!answer) return new Response(null, { status: 202 });
    const isUnreadable = !Array.isArray(answer) && answer.id === null;
    const response = Response.json(answer, { status: isUnreadable ? 400 : 200 });
    if (session.isTextOnly && !sessionId) response.headers.set(SESSION_HEADER, TEXT_ONLY_PREFIX + randomUUID());
    return response;
  };
  return loopbackOnly(guarded({}, respond));
}
