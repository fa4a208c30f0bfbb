import type { BaseHook, ClientMetadata, EvaluationContext, FlagValue, Logger } from '@openfeature/core';
import { type EvaluationOptions, recall } from '../evaluation/evaluate';
import { HookedEvaluation } from '../evaluation/hooked-evaluation';
import type { Details, FlagKind, Resolution } from '../evaluation/resolution';
import type { Source } from '../evaluation/source';
import { DEFAULT } from '../lifecycle/bindings';
import type { Route } from './route';
import type { Runtime } from './runtime';

/** All that one client knows. Nest makes a client per request, so nothing holds on to this. */
export class ClientState<Api = unknown> {
  /** The domain under which its provider, context and handlers are filed. */
  readonly scope: string;
  /** Only added to or replaced, so that a running evaluation keeps the hooks that it started with. */
  hooks: BaseHook[] = [];
  ownLogger: Logger | undefined = undefined;
  private seenVersion = -1;
  private seenRoute!: Route;
  private seenMetadata?: ClientMetadata;

  constructor(
    readonly runtime: Runtime<Api>,
    private readonly domain: string | undefined,
    private readonly version: string | undefined,
  ) {
    this.scope = domain ?? DEFAULT;
  }

  /** What serves this client now. It is looked up again only after something has changed. */
  get route(): Route {
    return this.seenVersion === this.runtime.version ? this.seenRoute : this.renewRoute();
  }

  get metadata(): ClientMetadata {
    const providerMetadata = this.route.provider.metadata;
    if (this.seenMetadata?.providerMetadata !== providerMetadata) {
      const { domain, version } = this;
      const { sdk, paradigm } = this.runtime.settings.policy;
      this.seenMetadata = Object.freeze({ name: domain, domain, version, sdk, paradigm, providerMetadata });
    }
    return this.seenMetadata;
  }

  get logger(): Logger {
    return this.ownLogger ?? this.runtime.settings.logger;
  }

  /** The details of a snapshot's answer, checked as a live one is. With no answer, the default as NOT_READY. */
  recall(kind: FlagKind, flagKey: string, defaultValue: FlagValue, saved: Resolution | undefined): Details {
    return recall(kind, flagKey, defaultValue, saved, this.logger);
  }

  /** Whether an evaluation has any hook. It is apart from `withHooks`, so that the path without hooks stays short. */
  hasHooks({ provider }: Source, options: EvaluationOptions | undefined): boolean {
    return !!(this.runtime.hooks.length || this.hooks.length || options?.hooks?.length || provider.hooks?.length);
  }

  /** The evaluation to run if there is any hook. If there is none, nothing is allocated. */
  withHooks(
    client: { readonly metadata: ClientMetadata },
    route: Source,
    kind: FlagKind,
    flagKey: string,
    defaultValue: FlagValue,
    context: EvaluationContext,
    options: EvaluationOptions | undefined,
  ): HookedEvaluation | undefined {
    const hooks = join(join(join(this.runtime.hooks, this.hooks), options?.hooks), route.provider.hooks);
    if (!hooks.length) return undefined;
    const { logger } = this;
    // Framework SDKs add to the metadata through a Proxy around the client.
    const { metadata } = client;
    const hints = options?.hookHints;
    return new HookedEvaluation(route, kind, flagKey, defaultValue, context, logger, hooks, hints, metadata);
  }

  private renewRoute(): Route {
    this.seenVersion = this.runtime.version;
    this.seenRoute = this.runtime.route(this.scope);
    return this.seenRoute;
  }
}

function join(first: BaseHook[], second: BaseHook[] | undefined): BaseHook[] {
  return second?.length ? [...first, ...second] : first;
}
