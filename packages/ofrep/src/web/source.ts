import { isRecord } from '@halyard/core/internal';
import { ErrorCode, type EvaluationContext } from '@openfeature/core';
import { replyError, Service } from '../protocol/service';
import { ServiceError } from '../protocol/service-error';
import { type FlagSet, parseFlagSet, parseOwnFlags } from './flag-set';
import { hostFetchStreams, pageOrigin } from './host';
import type { OfrepWebProviderOptions } from './options';

/** Why a request has to be a new one, rather than one that is under way. */
export interface Trigger {
  /** Whether to leave out `If-None-Match`. */
  readonly unconditional?: boolean;
  /** What a stream's event said about the new configuration. */
  readonly query?: { flagConfigEtag: string | undefined; flagConfigLastModified: string | number | undefined };
}

/** Where flags come from. */
export interface Source {
  /** Tells it from other sources in storage keys. */
  readonly id: string;
  /** The service's origin. Absent with `load`. */
  readonly origin?: string;
  /** Set if no request can be made at all. */
  readonly unreachable?: true;
  /** Whether `fetch` can read an event stream, as far as is known. */
  canStream: boolean;
  /** One attempt. It may confirm `known` by giving it back. */
  load(context: EvaluationContext, signal: AbortSignal, known?: FlagSet, trigger?: Trigger): Promise<FlagSet>;
}

export function createSource(options: OfrepWebProviderOptions): Source {
  return options.load ? ownSource(options.load, !!options.fetch || hostFetchStreams()) : serviceSource(options);
}

function serviceSource(options: OfrepWebProviderOptions): Source {
  const page = pageOrigin();
  // A server render makes the provider too, and a snapshot may be all that it needs there.
  if (!page && typeof options.baseUrl === 'string' && options.baseUrl.startsWith('/')) {
    const message = 'baseUrl is only a path, and there is no page to resolve it against. Give a whole URL.';
    const error = new ServiceError(ErrorCode.GENERAL, message, { status: 400, unsendable: true });
    return { id: options.baseUrl, unreachable: true, canStream: false, load: () => Promise.reject(error) };
  }
  const service = new Service(options.baseUrl, options, page);
  return {
    id: service.url.href,
    origin: service.url.origin,
    canStream: true,
    async load(context, signal, known, trigger) {
      const etag = trigger?.unconditional ? undefined : known?.etag;
      const reply = await service.post({ context, signal, etag, query: trigger?.query });
      if (reply.status === 304 && known && etag) return known;
      const set = reply.status === 200 && parseFlagSet(reply.json, reply.etag, service.url.origin, reply.credentials);
      if (!set) throw replyError(reply);
      this.canStream = reply.streamed;
      return set;
    },
  };
}

function ownSource(load: NonNullable<OfrepWebProviderOptions['load']>, canStream: boolean): Source {
  return {
    id: 'load',
    canStream,
    async load(context, signal) {
      const loaded = await load(context, { signal });
      const given: unknown = loaded?.flags;
      const flags = isRecord(given) ? Object.entries(given).map(([key, value]) => ({ key, value })) : given;
      const set = parseOwnFlags({ ...loaded, flags });
      if (!set) throw new ServiceError(ErrorCode.PARSE_ERROR, 'Expected load to give { flags }, an object or a list.');
      return set;
    },
  };
}
