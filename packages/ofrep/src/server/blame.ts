import type { ServiceError } from '../protocol/service-error';

/** What sets one request apart from others. */
export interface Attempt {
  /** Empty for a request for all flags. */
  readonly flagKey: string;
  readonly contextHash: string;
  /** A hash of the headers, once a function has given them. They may then be one caller's. */
  credentials?: string;
}

/** A failure, as evidence against all the requests of one scope. */
export interface Charge {
  readonly scope: string;
  /** It counts only if it shares none of these with a failure that has been counted: that would explain both. */
  readonly traits: readonly string[];
  /** The end of a pause that the service has asked for. */
  readonly until?: number | undefined;
}

export const SERVICE = 'service';

/** The scopes that a request belongs to. */
export function scopesOf({ flagKey, contextHash, credentials = '' }: Attempt): Scopes {
  const [flag, context] = [`flag ${flagKey}`, `context ${contextHash}`];
  return [SERVICE, flag, context, `${context} ${flag}`, `credentials ${credentials}`];
}

type Scopes = [service: string, flag: string, context: string, question: string, credentials: string];

/** Whether the service has turned away one caller's headers, and might take another's. */
export function concernsCredentials({ credentials }: Attempt, { status }: ServiceError): boolean {
  return !!credentials && (status === 401 || status === 403 || status === 429);
}

/**
 * What the failure of a request that was sent counts against. It takes three contexts to hold it against a flag, three
 * flags to hold it against a context, and three requests with neither in common to hold it against the service.
 */
export function chargesFor(attempt: Attempt, error: ServiceError): Charge[] {
  const [, flag, context, question, credentials] = scopesOf(attempt);
  const { status = 0, retryAt } = error;
  const against = (scope: string, ...traits: string[]): Charge => ({ scope, traits });

  if (concernsCredentials(attempt, error)) {
    if (status === 403) return [against(question)];
    const own = { scope: credentials, traits: [], until: retryAt };
    return status === 401 ? [own] : [own, against(SERVICE, credentials, context)];
  }
  // Any other Retry-After makes its own pause.
  if (retryAt || isMalformed(error)) return [];
  const ofFlag = [against(question), against(flag, context)];
  // A 403 may be about one flag, and so may any reply that the service itself got wrong.
  if (status === 200 || status === 403 || status === 500) return ofFlag;
  // A connection does not fail for the sake of one flag.
  if (!status && !isTimeout(error)) return [against(context), against(SERVICE, context)];
  return [...ofFlag, against(context, flag), against(SERVICE, context, flag)];
}

/** Whether the service, or `fetch` before it, found fault with the request itself. */
function isMalformed({ status = 0, cause }: ServiceError): boolean {
  const { code } = Object(Object(cause).cause) as { code?: unknown };
  return [400, 413, 414, 422, 431].includes(status) || code === 'UND_ERR_INVALID_ARG';
}

function isTimeout({ cause }: ServiceError): boolean {
  return Object(cause).code === 'timeout';
}
