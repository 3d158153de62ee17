import { OWNER_HEADER, positionOf, readSummary } from '../../threads/thread.js';
import { CHAT_BODY_BYTES, readJsonObject } from '../http/body.js';
import { checkLimits, denialOf, guarded, type Handler, type HandlerOptions } from '../http/handler.js';
import { Refusal, requireMethod } from '../http/refusal.js';
import { checkedId, isStorable, readListOptions, readRecord } from './input.js';
import type { ThreadStorage } from './storage.js';

type UserName = string | number | undefined | null | false;

/** What `createThreadHandler` takes. */
export interface ThreadHandlerOptions extends HandlerOptions {
  /** Names the request's user, from its session or token. With no name the request gets a 401. */
  user(request: Request): UserName | Promise<UserName>;
  /** Where the threads are kept, such as `redisThreadStorage(client)`. */
  storage: ThreadStorage;
  /** How many threads a page of the list has; 50 by default. */
  pageSize?: number;
  /** The most threads that one user may have; 10,000 by default. A further one gets a 413. */
  maxThreads?: number;
}

const TAG_BYTES = 12;
const STORAGE_METHODS = ['list', 'load', 'save', 'remove', 'count'] as const;

/** A shared cache must not hand one user's answer to the next. */
const HEADERS = { 'content-type': 'application/json', 'cache-control': 'private, no-store' };

const reply = (json: string): Response => new Response(json, { headers: HEADERS });

function checkOptions(options: ThreadHandlerOptions): void {
  if (typeof options?.user !== 'function') {
    throw new TypeError('createThreadHandler needs "user": a function that names the user of a request.');
  }
  if (STORAGE_METHODS.some((name) => typeof options.storage?.[name] !== 'function')) {
    const methods = STORAGE_METHODS.join(', ');
    throw new TypeError(`createThreadHandler needs "storage" with ${methods}, such as memoryThreadStorage().`);
  }
  checkLimits(options, 'maxBodyBytes', 'pageSize', 'maxThreads');
}

async function userOf(request: Request, options: ThreadHandlerOptions): Promise<string> {
  const name: unknown = await options.user(request);
  if (!name && name !== 0) throw new Refusal(401, 'Sign in to use your conversations.');
  // Every object would become the same text, and so the same user.
  if (typeof name === 'number' || (typeof name === 'string' && isStorable(name))) return String(name);
  throw new TypeError('"user" must give a number, or a string with no control character.');
}

/** A user's name may be private, or unfit for a header. */
async function tagOf(user: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(user));
  return Array.from(new Uint8Array(digest, 0, TAG_BYTES), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/**
 * Serves a chat's `store` at one URL: `GET` lists, `GET ?id=` loads, `POST` saves and `DELETE ?id=` removes. Every
 * request reaches the threads of its own user alone.
 */
export function createThreadHandler(options: ThreadHandlerOptions): Handler {
  checkOptions(options);
  const { storage, maxBodyBytes = CHAT_BODY_BYTES, pageSize = 50, maxThreads = 10_000 } = options;

  async function list(user: string, search: URLSearchParams): Promise<Response> {
    // One more than a page tells whether there is another.
    const found = await storage.list(user, { ...readListOptions(search), limit: pageSize + 1 });
    const threads = found.slice(0, pageSize).map(readSummary);
    const last = threads.at(-1);
    return reply(JSON.stringify({ threads, next: last && found.length > pageSize ? positionOf(last) : undefined }));
  }

  async function load(user: string, id: string): Promise<Response> {
    const json = await storage.load(user, id);
    if (!json) throw new Refusal(404, 'There is no such conversation.', HEADERS);
    return reply(json);
  }

  async function save(user: string, request: Request): Promise<Response> {
    const record = readRecord(await readJsonObject(request, maxBodyBytes));
    const isOverLimit = record.revision === 1 && (await storage.count(user)) >= maxThreads;
    if (isOverLimit && !(await storage.load(user, record.id))) {
      throw new Refusal(413, `A user can keep ${maxThreads} conversations at most. Delete some.`);
    }
    if (await storage.save(user, record)) return reply(JSON.stringify({ revision: record.revision }));
    throw new Refusal(409, 'The conversation has changed. Load it, and save it with a "revision" that is one more.');
  }

  async function serve(user: string, request: Request, searchParams: URLSearchParams): Promise<Response> {
    if (request.method === 'POST') return save(user, request);
    if (request.method === 'GET' && !searchParams.has('id')) return list(user, searchParams);
    const id = checkedId(searchParams.get('id'));
    if (request.method === 'GET') return load(user, id);
    await storage.remove(user, id);
    return new Response(null, { status: 204 });
  }

  return guarded(options, async (request) => {
    requireMethod(request, 'GET', 'POST', 'DELETE');
    const denial = await denialOf(options, request);
    if (denial) return denial;
    const user = await userOf(request, options);
    const tag = await tagOf(user);
    const { searchParams } = new URL(request.url);
    if ((searchParams.get('owner') ?? tag) !== tag)
      throw new Refusal(403, 'Another user has signed in. Reload the page.');
    const response = await serve(user, request, searchParams);
    response.headers.set(OWNER_HEADER, tag);
    response.headers.set('access-control-expose-headers', OWNER_HEADER);
    return response;
  });
}
