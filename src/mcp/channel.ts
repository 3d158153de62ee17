import { isRecord, type Props } from '../core/values.js';
import {
  dispatch,
  isRpcCall,
  isRpcResponse,
  RPC_CODES,
  RpcError,
  type RpcHandlers,
  type RpcMessage,
  type RpcResponse,
} from './json-rpc.js';

/** The params of each method that one side sends. */
interface Messages {
  requests: object;
  notifications: object;
}

type MethodOf<Side extends Messages> = (keyof Side['requests'] | keyof Side['notifications']) & string;

/** The handlers of the side that receives `Side`'s messages. */
export type HandlersFor<Side extends Messages> = RpcHandlers<MethodOf<Side>>;

interface Waiting {
  resolve(result: Props): void;
  reject(error: RpcError): void;
}

const closedError = (): RpcError => new RpcError(RPC_CODES.refused, 'The connection was closed.');

/**
 * One end of a JSON-RPC connection over `postMessage`. `Own` are the messages that this end sends, and `Other` those that
 * it receives. Its owner listens for `message` events, checks their source, and hands their data to `receive`.
 */
export class Channel<Own extends Messages, Other extends Messages> {
  private readonly waiting = new Map<RpcResponse['id'], Waiting>();
  private lastId = 0;
  private isClosed = false;

  constructor(
    private readonly post: (message: RpcMessage) => void,
    private readonly handlers: HandlersFor<Other>,
  ) {}

  notify<Method extends keyof Own['notifications'] & string>(
    method: Method,
    params: Own['notifications'][Method] & object,
  ): void {
    if (!this.isClosed) this.post({ jsonrpc: '2.0', method, params });
  }

  /** The other side wrote the result, so it may have any fields. Rejects with an `RpcError` if it answers with an error. */
  request<Method extends keyof Own['requests'] & string>(
    method: Method,
    params: Own['requests'][Method] & object,
  ): Promise<Props> {
    if (this.isClosed) return Promise.reject(closedError());
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, { resolve, reject });
      this.post({ jsonrpc: '2.0', id, method, params });
    });
  }

  /** Ignores whatever is not JSON-RPC. A handler starts at once, so handlers run in the order of their messages. */
  async receive(data: unknown): Promise<void> {
    if (this.isClosed) return;
    if (isRpcResponse(data)) return this.settle(data);
    const response = isRpcCall(data) && (await dispatch(data, this.handlers));
    if (response && !this.isClosed) this.post(response);
  }

  /** Rejects the requests that still wait. Nothing is sent or received afterwards. */
  close(): void {
    this.isClosed = true;
    for (const { reject } of this.waiting.values()) reject(closedError());
    this.waiting.clear();
  }

  private settle({ id, result, error }: RpcResponse): void {
    const waiting = this.waiting.get(id);
    this.waiting.delete(id);
    if (error) waiting?.reject(new RpcError(error.code, error.message));
    else waiting?.resolve(isRecord(result) ? result : {});
  }
}
