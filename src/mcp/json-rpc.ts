// JSON-RPC 2.0, which MCP speaks between a client and a server, and MCP Apps between an app and its host.
import { isRecord, type Props } from '../core/values.js';

export type RpcId = string | number;

/** A request, or without an `id` a notification, which gets no response. */
export interface RpcCall {
  jsonrpc: '2.0';
  id?: RpcId;
  method: string;
  params?: object;
}

export interface RpcResponse {
  jsonrpc: '2.0';
  /** It is `null` where the request was too broken to have one. */
  id: RpcId | null;
  result?: object;
  error?: { code: number; message: string };
}

export type RpcMessage = RpcCall | RpcResponse;

export const RPC_CODES = {
  parseError: -32700,
  invalidRequest: -32600,
  methodNotFound: -32601,
  invalidParams: -32602,
  internalError: -32603,
  refused: -32000,
} as const;

/** A handler throws this to answer with a code of its choice. A request rejects with it when the other side did so. */
export class RpcError extends Error {
  override name = 'RpcError';

  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

/** The other side wrote `params`, so it may have any fields. To return nothing is to answer with `{}`. */
export type RpcHandler = (params: Props) => Promise<object | void> | object | void;

/** A handler for each method that one side knows. */
export type RpcHandlers<Method extends string = string> = Partial<Record<Method, RpcHandler>>;

export const isRpcId = (id: unknown): id is RpcId => typeof id === 'string' || typeof id === 'number';

export function isRpcCall(data: unknown): data is RpcCall {
  if (!isRecord(data) || data.jsonrpc !== '2.0' || typeof data.method !== 'string') return false;
  return data.id === undefined || isRpcId(data.id);
}

export function isRpcResponse(data: unknown): data is RpcResponse {
  return isRecord(data) && data.jsonrpc === '2.0' && !('method' in data) && ('result' in data || 'error' in data);
}

export function errorResponse(id: RpcId | null, code: number, message: string): RpcResponse {
  return { jsonrpc: '2.0', id, error: { code, message } };
}

/**
 * Runs the handler of `call`, and gives the response if it is a request. An unknown notification is ignored. A
 * notification has nobody to tell of its handler's error, so that error is thrown.
 */
export async function dispatch(
  { id, method, params }: RpcCall,
  handlers: RpcHandlers,
): Promise<RpcResponse | undefined> {
  const handler = Object.hasOwn(handlers, method) ? handlers[method] : undefined;
  const fields = isRecord(params) ? params : {};
  if (id === undefined) {
    await handler?.(fields);
    return undefined;
  }
  if (!handler) return errorResponse(id, RPC_CODES.methodNotFound, `Method not found: ${method}`);
  try {
    return { jsonrpc: '2.0', id, result: (await handler(fields)) ?? {} };
  } catch (error) {
    const code = error instanceof RpcError ? error.code : RPC_CODES.internalError;
    return errorResponse(id, code, error instanceof Error ? error.message : String(error));
  }
}
