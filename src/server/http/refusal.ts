const NAMES = {
  /**
   * The body is not valid JSON, or the URL is malformed.
   * @remedy Send valid JSON. `detail` says where it breaks.
   */
  400: 'BadRequestError',
  /**
   * `authorize` or `user` turned the request down, or a proxy's upstream refused the key.
   * @remedy Send the login with the chat's `headers` or `credentials`. If `detail` names the upstream, check the
   * server's key.
   */
  401: 'UnauthorizedError',
  /**
   * `loopbackOnly` turned down a page that is not on this machine, a proxy's upstream refused the key, or the user of
   * a `store` has changed since the chat opened it.
   * @remedy Open the page from `localhost` or `127.0.0.1`, and not as a file. In production, use `authorize` instead. For
   * another user, reload the page or give the chat another `storage-key`.
   */
  403: 'ForbiddenError',
  /**
   * There is no such conversation or path.
   * @remedy Check the id or the URL.
   */
  404: 'NotFoundError',
  /**
   * The handler does not take this method.
   * @remedy Use one that the `Allow` header names. A renderer's `src` makes a GET, so post with `request()` instead.
   */
  405: 'MethodNotAllowedError',
  /**
   * The conversation has been saved by somebody else since it was loaded.
   * @remedy Load it, and save it with the next `revision`. The chat does this by itself.
   */
  409: 'ConflictError',
  /**
   * The body is over `maxBodyBytes`, or the user has `maxThreads` conversations.
   * @remedy Send fewer attachments, delete conversations, or raise the limit.
   */
  413: 'InputTooLargeError',
  /**
   * A page on another origin posted something other than JSON.
   * @remedy Send `Content-Type: application/json`.
   */
  415: 'UnsupportedMediaTypeError',
  /**
   * The body has the wrong shape, or holds a system message.
   * @remedy Correct the field that `detail` names. Check the chat's `format`, and set `system` on the server.
   */
  422: 'ValidationError',
  /**
   * The server failed.
   * @remedy Read its log. `onError` gets the cause.
   */
  500: 'InternalError',
  /**
   * The upstream could not be reached, or answered with a redirect.
   * @remedy Check that it runs, and give the handler its final URL.
   */
  502: 'UpstreamError',
  /**
   * `createCompletionsHandler` has no `baseUrl` or no `model`.
   * @remedy Set the variable that it comes from in the server's environment.
   */
  503: 'UnavailableError',
};

/** An error that is safe to show to the caller. Its message goes to the browser as the `detail`. */
export class Refusal extends Error {
  constructor(
    readonly status: keyof typeof NAMES,
    detail: string,
    private readonly headers?: HeadersInit,
  ) {
    super(detail);
    this.name = NAMES[status];
  }

  toResponse(): Response {
    return Response.json({ error: this.name, detail: this.message }, { status: this.status, headers: this.headers });
  }
}

export function requireMethod(request: Request, ...allowed: string[]): void {
  if (allowed.includes(request.method)) return;
  throw new Refusal(405, `Use ${allowed.join(' or ')} here, not ${request.method}.`, { allow: allowed.join(', ') });
}
