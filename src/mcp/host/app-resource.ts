import { OutkitError } from '../../core/errors.js';
import { excerpt, type Props } from '../../core/values.js';
import { asRecord, asRecords, asText } from '../../data/as-type.js';
import type { AppCsp, AppPermissions } from '../app-messages.js';
import type { McpClient } from './client.js';
import { checkedDomains } from './policy.js';

/** An app's page, and what the host grants of all that it asks for. */
export interface AppResource {
  html: string;
  csp: AppCsp;
  permissions: AppPermissions;
  /** The entries of its `csp` that name no domain. */
  refusedDomains: string[];
  prefersBorder: boolean;
}

export const MAX_APP_LENGTH = 16_000_000;
/** A page's own client may wait for ever, and the call stays hidden for as long. */
const READ_MS = 30_000;

export const bytesOf = (base64: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

export const messageOf = (error: unknown): string => asText(asRecord(error).message) || String(error);

function htmlOf({ text, blob }: Props, uri: string): string {
  if (asText(text || blob).length > MAX_APP_LENGTH) {
    throw new OutkitError('limit', `${uri} is larger than ${MAX_APP_LENGTH / 1e6} MB.`);
  }
  try {
    return asText(text) || new TextDecoder().decode(bytesOf(asText(blob)));
  } catch (cause) {
    throw new OutkitError('parse', `The "blob" of ${uri} is not base64.`, undefined, { cause });
  }
}

async function contentsAt(client: McpClient, uri: string): Promise<Props[]> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeIsUp = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`No answer came within ${READ_MS / 1000} seconds.`)), READ_MS);
  });
  try {
    return asRecords(asRecord(await Promise.race([client.readResource({ uri }), timeIsUp])).contents);
  } catch (cause) {
    throw new OutkitError('network', `${uri} could not be read: ${messageOf(cause)}`, undefined, { cause });
  } finally {
    clearTimeout(timer);
  }
}

async function read(client: McpClient, uri: string): Promise<AppResource> {
  if (!uri.startsWith('ui://')) {
    throw new OutkitError('protocol', `An app's address starts with ui://, and ${excerpt(uri)} does not.`);
  }
  const contents = await contentsAt(client, uri);
  const pages = contents.filter(({ mimeType }) => /^text\/html\s*(;|$)/i.test(asText(mimeType)));
  const page = pages.find((each) => each.uri === uri) ?? pages[0];
  if (!page && contents[0]) {
    throw new OutkitError('protocol', `${uri} is not HTML: its type is ${excerpt(asText(contents[0].mimeType))}.`);
  }
  const html = page && htmlOf(page, uri);
  if (!page || !html) throw new OutkitError('protocol', `${uri} is empty.`);

  const { csp, permissions, prefersBorder } = asRecord(asRecord(page._meta).ui);
  const { allowed, refused } = checkedDomains(csp);
  return {
    html,
    csp: allowed,
    refusedDomains: refused,
    // The camera, the microphone and the location would be lent on the strength of what the reader allowed the page.
    permissions: asRecord(permissions).clipboardWrite ? { clipboardWrite: {} } : {},
    prefersBorder: prefersBorder !== false,
  };
}

const readsInProgress = new WeakMap<McpClient, Map<string, Promise<AppResource>>>();

/** Rejects with an `OutkitError`. A stored chat opens many calls of one tool at once, and those share one read. */
export function readApp(client: McpClient, uri: string): Promise<AppResource> {
  const reads = readsInProgress.get(client) ?? new Map<string, Promise<AppResource>>();
  readsInProgress.set(client, reads);
  const reading = reads.get(uri) ?? read(client, uri).finally(() => reads.delete(uri));
  reads.set(uri, reading);
  return reading;
}
