const NAMES = {
  400: 'BadRequestError',
  401: 'UnauthorizedError',
  403: 'ForbiddenError',
  404: 'NotFoundError',
  405: 'MethodNotAllowedError',
  409: 'ConflictError',
  413: 'InputTooLargeError',
  415: 'UnsupportedMediaTypeError',
  422: 'ValidationError',
  500: 'InternalError',
  502: 'UpstreamError',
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
