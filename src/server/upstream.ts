// The address of the server that a handler calls.

/** An OpenAI-compatible server, and the model to ask there. */
export interface CompletionsSettings {
  /** The address before `/chat/completions`, such as `http://127.0.0.1:11434/v1`. */
  baseUrl: string;
  /** The name of the model to ask. */
  model: string;
  /** Sent as a bearer token, if the server needs one. */
  apiKey?: string;
}

export function upstreamUrl(url: string | URL): URL {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed || !['http:', 'https:'].includes(parsed.protocol)) {
    throw new TypeError('The upstream URL must be whole, and start with http:// or https://.');
  }
  if (parsed.username || parsed.password) throw new TypeError('The upstream URL must not hold a user or a password.');
  return parsed;
}

/** Where to post, and with which headers. A base URL that already names the endpoint is taken as it is. */
export function endpointOf({ baseUrl, apiKey }: CompletionsSettings): { url: URL; headers: Record<string, string> } {
  const url = upstreamUrl(baseUrl);
  url.pathname = url.pathname.replace(/(\/chat\/completions)?\/*$/, '/chat/completions');
  return { url, headers: apiKey?.trim() ? { authorization: `Bearer ${apiKey.trim()}` } : {} };
}
