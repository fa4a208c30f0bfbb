import { lineOf } from '@halyard/core/internal';
import { ErrorCode } from '@openfeature/core';

interface Particulars {
  /** The HTTP status, if a reply came. */
  status?: number | undefined;
  /** The time before which the service wants no request, in milliseconds since the epoch. */
  retryAt?: number | undefined;
  /** Whether the request could not even be made, and never can be. */
  unsendable?: boolean;
  cause?: unknown;
}

/** A request for flags that gave none. Its message never holds a header or a URL's query. */
export class ServiceError extends Error {
  override readonly name = 'OfrepError';
  readonly status: number | undefined;
  readonly retryAt: number | undefined;
  readonly unsendable: boolean;

  constructor(
    readonly code: ErrorCode,
    message: string,
    { status, retryAt, unsendable = false, ...options }: Particulars = {},
  ) {
    super(message, options);
    this.status = status;
    this.retryAt = retryAt;
    this.unsendable = unsendable;
  }

  /** Whether the service refused the credentials. */
  get denied(): boolean {
    return this.status === 401 || this.status === 403;
  }

  /** Whether the request itself was refused, so that waiting alone will not help. */
  get permanent(): boolean {
    return this.denied || this.status === 400 || this.status === 413;
  }
}

/** Anything that a request or a user's `load` can throw, as a `ServiceError`. */
export function toServiceError(cause: unknown): ServiceError {
  if (cause instanceof ServiceError) return cause;
  const { code, status } = Object(cause) as { code?: unknown; status?: unknown };
  return new ServiceError(toErrorCode(code), lineOf(cause), {
    status: typeof status === 'number' ? status : undefined,
    cause,
  });
}

/** The code if OpenFeature knows it, or else GENERAL. Whether this provider is FATAL is not for others to say. */
export function toErrorCode(code: unknown): ErrorCode {
  const known = Object.values<unknown>(ErrorCode).includes(code) && code !== ErrorCode.PROVIDER_FATAL;
  return known ? (code as ErrorCode) : ErrorCode.GENERAL;
}
