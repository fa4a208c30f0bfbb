import { EventHub } from '../events/event-hub';
import { eventOf } from '../events/names';
import { countEnding, createTally, type OperationStatus } from '../queue/operation';
import type { ProviderCall } from './provider-call';
import { ProviderQueue } from './provider-queue';
import { type Host, Session } from './session';
import { StoredContext } from './stored-context';
import type { AnyProvider, OperationPhase, Payload, ProviderEvent, Settings } from './types';

/** The default provider and the global context are filed under this domain. */
export const DEFAULT = '';

/** What each domain's clients read, and who hears what. It changes only through `Lifecycle`. */
export class Bindings implements Host {
  readonly sessions = new Map<string, Session>();
  readonly contexts = new Map<string, StoredContext>([[DEFAULT, new StoredContext()]]);
  /** Rises with every change to the two maps and with every event, so that readers can keep what they looked up. */
  version = 0;
  /** The waiting and running calls of all providers. */
  readonly calls = new Set<ProviderCall>();
  readonly tally = createTally();
  readonly events: EventHub;
  /** Stands in while there is no default provider. It is never started, and so stays NOT_READY. */
  readonly vacant: Session;

  constructor(
    readonly settings: Settings,
    noProvider: AnyProvider,
  ) {
    this.events = new EventHub(settings);
    this.vacant = new Session(this, noProvider, new ProviderQueue());
  }

  session(domain: string): Session {
    return this.sessions.get(domain) ?? this.sessions.get(DEFAULT) ?? this.vacant;
  }

  context(domain: string): StoredContext {
    return this.contexts.get(domain) ?? (this.contexts.get(DEFAULT) as StoredContext);
  }

  announce(session: Session, event: ProviderEvent, details?: Payload): void {
    this.events.batch(() => {
      for (const [domain, bound] of this.sessions) if (bound === session) this.emit(domain, event, details);
    });
  }

  /**
   * Raises an event of the provider that serves `domain`. The default provider's events also reach the clients of
   * domains that have none of their own.
   *
   * @param clientsOnly Leaves out the API's handlers.
   */
  emit(domain: string, event: ProviderEvent, payload?: Payload, clientsOnly?: boolean): void {
    const wanted = (client: string | undefined): boolean =>
      client === undefined ? !clientsOnly : client === domain || (!domain && !this.sessions.has(client));
    const details = this.details(domain, payload);
    this.version++;
    this.events.emit('watch', { ...details, event }, wanted);
    this.events.emit(event, details, wanted);
  }

  /** Tells a domain's clients the status of a provider that they have just been given. */
  introduce(domain: string, clientsOnly?: boolean): void {
    const event = eventOf(this.session(domain).status.value);
    if (event) this.emit(domain, event, undefined, clientsOnly);
  }

  details(domain: string, payload?: Payload): Payload {
    const name = domain || undefined;
    return { ...payload, clientName: name, domain: name, providerName: this.session(domain).provider.metadata.name };
  }

  report(call: ProviderCall, phase: OperationPhase, status?: OperationStatus): void {
    if (phase === 'queued') this.calls.add(call);
    else if (status) {
      this.calls.delete(call);
      countEnding(this.tally, status);
    } else this.tally[phase === 'started' ? 'executed' : 'skipped']++;
    if (!this.events.has('operation')) return;
    const { id, type, repairs, session } = call;
    const providerName = session.provider.metadata.name;
    const event = { id, type, phase, providerName, domain: session.domain, repair: !!repairs, status };
    this.events.emit('operation', event, () => true);
  }
}
