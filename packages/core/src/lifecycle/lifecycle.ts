import { CONFIGURATION_CHANGED, CONTEXT_CHANGED } from '../events/names';
import { isEqual } from '../support/is-equal';
import { type Bindings, DEFAULT } from './bindings';
import type { ProviderCall } from './provider-call';
import { ProviderQueue } from './provider-queue';
import { Replacement } from './replacement';
import type { Handover } from './retirement';
import { Session } from './session';
import type { StoredContext } from './stored-context';
import type { AnyProvider } from './types';

/** What `setProviderAndWait` waits for. */
export interface Booking {
  /** The provider's start, unless it is READY or has been. */
  readonly startup?: ProviderCall | undefined;
  /** Whether this call caused that start. */
  readonly fresh?: boolean;
  /** The change that brings the context argument to a provider that was already started. */
  readonly change: ProviderCall | undefined;
}

/**
 * Turns the API's calls into changes of the bindings and calls to providers.
 *
 * Every change has three steps: book everything, then run handlers, then call providers. So reads are immediate, and
 * code that calls back in never sees half a change.
 */
export class Lifecycle {
  readonly #bindings: Bindings;
  readonly #queues = new WeakMap<AnyProvider, ProviderQueue>();
  /** For each domain, the outgoing providers that its next one waits for. */
  readonly #handovers = new Map<string, readonly Handover[]>();
  readonly #replacements = new Set<Replacement>();
  readonly #warned = new WeakSet<Session>();
  /** The sessions that the current change has booked calls for. */
  #touched = new Set<Session>();

  constructor(bindings: Bindings) {
    this.#bindings = bindings;
  }

  /** The domains that a provider serves or is about to serve. */
  domainsOf(provider: AnyProvider): string[] {
    return this.#claims.filter(([, session]) => session.provider === provider).map(([domain]) => domain);
  }

  setProvider(domain: string, provider: AnyProvider, context?: StoredContext): Booking {
    const { sessions, contexts, vacant } = this.#bindings;
    return this.#change(() => {
      if (context) contexts.set(domain, context);
      if (provider === vacant.provider && !domain && !sessions.has(domain)) return { change: this.#deliver()[0] };
      const session = this.#sessionOf(provider, domain);
      const previous = sessions.get(domain);
      sessions.set(domain, session);
      this.#letGo(domain, previous);
      const { status, startable: fresh } = session;
      const joins = !fresh && previous !== session;
      const ready = status.value === 'READY';
      if (fresh) this.#start(session, domain, this.#handovers.get(domain));
      else if (joins && !ready) this.#bindings.introduce(domain);
      const change = this.#deliver().find((call) => call.session === session);
      // A provider that is READY for other domains is so for this one only when it holds the newest context.
      // One that emits its own events is taken at its word.
      if (joins && session.changing && !provider.emitsLifecycleEvents) status.oweReady();
      else if (joins && ready) this.#bindings.introduce(domain);
      return { startup: status.announced ? undefined : session.startup, fresh, change };
    });
  }

  /** Resolves once the provider has closed or its patience has run out. */
  clearProvider(domain: string): Promise<unknown> {
    const { sessions } = this.#bindings;
    return this.#change(() => {
      const previous = sessions.get(domain);
      sessions.delete(domain);
      this.#letGo(domain, previous);
      if (previous) this.#bindings.introduce(domain, true);
      this.#deliver();
      return Promise.all(this.#handovers.get(domain)?.map(({ promise }) => promise) ?? []);
    });
  }

  replaceProvider(domain: string, provider: AnyProvider): Promise<void> {
    const bindings = this.#bindings;
    return this.#change(() => {
      const session = this.#sessionOf(provider, domain);
      const earlier = [...this.#replacements].findLast((each) => each.domain === domain)?.result;
      const replacement = new Replacement(domain, session, earlier, (takeOver) =>
        this.#change(() => {
          const previous = bindings.sessions.get(domain);
          const wasReady = bindings.session(domain).status.value === 'READY';
          this.#replacements.delete(replacement);
          if (takeOver && previous !== session) {
            bindings.sessions.set(domain, session);
            // Nothing waits for the old provider, so it may take the full timeout to finish its evaluations.
            this.#retire(previous, bindings.settings.timeout, true);
            if (!wasReady) bindings.introduce(domain);
            bindings.emit(domain, CONFIGURATION_CHANGED);
          } else this.#retire(session, bindings.settings.patience, false);
          this.#deliver();
        }),
      );
      this.#replacements.add(replacement);
      if (session.startable) this.#start(session, domain, earlier ? [earlier] : this.#handovers.get(domain));
      this.#deliver();
      return replacement.run();
    });
  }

  /** Closes every provider. With `unbind`, the domains lose their providers and their own contexts. */
  close(unbind: boolean): Promise<unknown> {
    const { sessions, contexts, calls, settings } = this.#bindings;
    return this.#change(() => {
      for (const replacement of this.#replacements) this.#cancel(replacement);
      // Providers that are already on their way out get no more than their patience either.
      for (const { session } of calls) {
        session.retirement?.hurry(settings.patience);
        this.#touched.add(session);
      }
      for (const [domain, session] of sessions) {
        this.#queueBehind(domain, session, session.retire(settings.patience, true).handover);
        this.#touched.add(session);
        if (session.provider.initialize || unbind) session.status.reset();
      }
      if (unbind) {
        sessions.clear();
        for (const domain of contexts.keys()) if (domain) contexts.delete(domain);
      }
      return Promise.all([...calls].map(({ result }) => result.promise));
    });
  }

  /** Sets a domain's own context, or with `undefined` removes it. Returns the calls that deliver it. */
  setContext(domain: string, context: StoredContext | undefined, debounce?: number): ProviderCall[] {
    const bindings = this.#bindings;
    const { contexts, sessions, settings } = bindings;
    return this.#change(() => {
      if (context) contexts.set(domain, context);
      else contexts.delete(domain);
      const session = sessions.get(domain);
      // No provider call will announce this. A closed provider that is still usable gets none either.
      const unheard = !session || (session.retirement && !session.provider.initialize);
      if (settings.web && unheard) bindings.emit(domain, CONTEXT_CHANGED, undefined, !session && domain !== DEFAULT);
      return this.#deliver(session, debounce);
    });
  }

  /** Resolves when no call is waiting or running for the domain, or for any. */
  async whenIdle(domain?: string): Promise<void> {
    const { sessions, calls } = this.#bindings;
    for (;;) {
      const relevant = ({ session: { domains } }: { session: Session }): boolean =>
        domain === undefined || domains.has(domain) || (!sessions.has(domain) && domains.has(DEFAULT));
      const busy = [...calls, ...this.#replacements].filter(relevant);
      if (!busy.length) return;
      await Promise.all(busy.map((each) => each.result.promise));
    }
  }

  /** Every pair of a domain and a session that serves it or is about to. */
  get #claims(): [string, Session][] {
    const claims = [...this.#bindings.sessions];
    for (const { domain, session } of this.#replacements) claims.push([domain, session]);
    return claims;
  }

  #change<T>(book: () => T): T {
    const bindings = this.#bindings;
    const touched = new Set<Session>();
    const outer = this.#touched;
    this.#touched = touched;
    const result = bindings.events.batch(() => {
      bindings.version++;
      const booked = book();
      this.#touched = outer;
      bindings.events.emit('watch', undefined, () => true);
      return booked;
    });
    for (const session of touched) session.advance();
    return result;
  }

  /** The provider's open session, or a new one, which also takes the bindings of its closed one. */
  #sessionOf(provider: AnyProvider, domain: string): Session {
    const queue = this.#queues.get(provider) ?? new ProviderQueue();
    let { session } = queue;
    this.#queues.set(provider, queue);
    if (!session || session.retirement) {
      const closed = session;
      closed?.status.mute();
      session = new Session(this.#bindings, provider, queue);
      for (const [other, bound] of this.#bindings.sessions) {
        if (bound !== closed) continue;
        this.#bindings.sessions.set(other, session);
        session.domains.add(other);
      }
    }
    session.domains.add(domain);
    return session;
  }

  #start(session: Session, domain: string, after: readonly Handover[] | undefined): void {
    session.start(this.#newestContexts().get(session) as StoredContext, domain, after);
    this.#touched.add(session);
  }

  /** Ends what a domain had before a `setProvider` or `clearProvider`. */
  #letGo(domain: string, previous: Session | undefined): void {
    for (const replacement of this.#replacements) if (replacement.domain === domain) this.#cancel(replacement);
    const handover = this.#retire(previous, this.#bindings.settings.patience, false);
    if (handover) this.#queueBehind(domain, previous as Session, handover);
  }

  #cancel(replacement: Replacement): void {
    this.#replacements.delete(replacement);
    replacement.cancel();
    this.#retire(replacement.session, this.#bindings.settings.patience, false);
  }

  /** Closes a session, unless some domain still needs it. */
  #retire(session: Session | undefined, allowance: number, flush: boolean): Handover | undefined {
    if (!session || this.#claims.some(([, claimed]) => claimed === session)) return undefined;
    session.status.mute();
    this.#touched.add(session);
    return session.retire(allowance, flush).handover;
  }

  /** Has the domain's next provider wait for `session` as well. What `session` waits for needs no second mention. */
  #queueBehind(domain: string, session: Session, handover: Handover): void {
    const others = this.#handovers.get(domain)?.filter((each) => !each.done && !session.after.includes(each));
    this.#handovers.set(domain, [...(others ?? []), handover]);
  }

  /** Brings each open session the newest context of its domains, if it does not have it or is `forced`. */
  #deliver(forced?: Session, debounce?: number): ProviderCall[] {
    const calls: ProviderCall[] = [];
    for (const [session, context] of this.#newestContexts()) {
      if (session.retirement || (context === session.context && session !== forced)) continue;
      calls.push(session.change(context, debounce));
      this.#touched.add(session);
    }
    return calls;
  }

  /** For each session, the newest context among its domains. */
  #newestContexts(): Map<Session, StoredContext> {
    const newest = new Map<Session, StoredContext>();
    for (const [domain, session] of this.#claims) {
      const context = this.#bindings.context(domain);
      const other = newest.get(session) ?? context;
      newest.set(session, context.stamp > other.stamp ? context : other);
      if (this.#warned.has(session) || isEqual(context.frozen, other.frozen)) continue;
      this.#warned.add(session);
      this.#bindings.settings.logger.warn(
        `Provider '${session.provider.metadata.name}' serves domains with different contexts, and holds only the newest.`,
      );
    }
    return newest;
  }
}
