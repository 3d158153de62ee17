// The MCP server behind `outkit mcp`, apart from how its messages travel.
import { excerpt, isRecord, tryParse, type Props } from '../core/values.js';
import {
  dispatch,
  errorResponse,
  isRpcCall,
  isRpcId,
  isRpcResponse,
  RPC_CODES,
  RpcError,
  type RpcHandlers,
  type RpcResponse,
} from './json-rpc.js';
import { pageResource, readPage } from './page.js';
import { callShow, type ShowResult } from './show-result.js';
import { showTool } from './show-tool.js';

/** The newest first. A client of a later version opens with `server/discover`, and falls back when that is not found. */
const PROTOCOL_VERSIONS = ['2025-11-25', '2025-06-18', '2025-03-26', '2024-11-05'];
const APPS_EXTENSION = 'io.modelcontextprotocol/ui';
const RESOURCE_NOT_FOUND = -32002;

/** A short request for the page has a long answer, so the size of a batch says nothing of its cost. */
const MAX_BATCH_LENGTH = 32;

/** Most hosts hide a tool's text from the user, and the tool's description tells the model not to repeat it. */
const TEXT_ONLY_NOTE = 'This host cannot draw it, so the user has not seen it. Put the markdown above in your reply.';

function declaresApps({ capabilities }: Props): boolean {
  return isRecord(capabilities) && isRecord(capabilities.extensions) && APPS_EXTENSION in capabilities.extensions;
}

/** One client's conversation with the server. */
export class Session {
  /** Whether the client has introduced itself as one without MCP Apps. */
  isTextOnly = false;

  private readonly handlers: RpcHandlers = {
    initialize: (params) => this.initialize(params),
    ping: () => ({}),
    'tools/list': () => ({ tools: [showTool] }),
    'tools/call': (params) => this.callTool(params),
    'resources/list': () => ({ resources: [pageResource] }),
    'resources/templates/list': () => ({ resourceTemplates: [] }),
    'resources/read': ({ uri }) => {
      if (uri === pageResource.uri) return readPage();
      throw new RpcError(RESOURCE_NOT_FOUND, `There is no such resource. The only one is ${pageResource.uri}.`);
    },
  };

  constructor(private readonly version: string) {}

  /** Answers the JSON of one message or of a batch. Notifications and responses get no answer. */
  async answer(json: string): Promise<RpcResponse | RpcResponse[] | undefined> {
    const data = tryParse(json);
    if (data === undefined) return errorResponse(null, RPC_CODES.parseError, `This is not JSON: ${excerpt(json)}`);
    if (!Array.isArray(data)) return this.answerOne(data);
    if (!data.length || data.length > MAX_BATCH_LENGTH) {
      return errorResponse(null, RPC_CODES.invalidRequest, `A batch must hold 1 to ${MAX_BATCH_LENGTH} messages.`);
    }
    const answers = await Promise.all(data.map((message) => this.answerOne(message)));
    const responses = answers.filter((answer) => answer !== undefined);
    return responses.length ? responses : undefined;
  }

  private async answerOne(message: unknown): Promise<RpcResponse | undefined> {
    if (isRpcCall(message)) return message.id === undefined ? undefined : dispatch(message, this.handlers);
    if (isRpcResponse(message)) return undefined;
    const id = isRecord(message) && isRpcId(message.id) ? message.id : null;
    return errorResponse(id, RPC_CODES.invalidRequest, 'A request needs "jsonrpc": "2.0", a "method" and an "id".');
  }

  private initialize(params: Props): object {
    this.isTextOnly = !declaresApps(params);
    return {
      protocolVersion: PROTOCOL_VERSIONS.find((known) => known === params.protocolVersion) ?? PROTOCOL_VERSIONS[0],
      capabilities: { tools: {}, resources: {} },
      serverInfo: { name: 'outkit', version: this.version },
    };
  }

  private callTool(params: Props): ShowResult {
    if (params.name !== showTool.name) {
      throw new RpcError(RPC_CODES.invalidParams, `There is no such tool. The only one is "${showTool.name}".`);
    }
    const result = callShow(params.arguments);
    if (this.isTextOnly && !result.isError) result.content.push({ type: 'text', text: TEXT_ONLY_NOTE });
    return result;
  }
}
