import { CONFIGURATION_CHANGED, CONTEXT_CHANGED, eventOf, READY, type Status } from '../events/names';
import type { Session } from '../lifecycle/session';
import type { Payload, ProviderEvent } from '../lifecycle/types';

export type Emit = (event: ProviderEvent, details?: Payload) => void;

const WORST_FIRST: readonly Status[] = ['NOT_READY', 'ERROR', 'FATAL', 'STALE', 'RECONCILING', 'READY'];

/**
 * Tells the SDK the status of a multi-provider: the worst among its children, and FATAL only when all are.
 * While the multi-provider starts or changes context it is silent, because the SDK goes by how that call ends.
 */
export class MultiStatus {
  readonly #sessions: () => Session[];
  readonly #emit: Emit;
  /** The payload of the event that gave each child its status. */
  readonly #details = new WeakMap<Session, Payload | undefined>();
  /** What the SDK holds the status to be; `undefined` during a call. */
  #known: Status | undefined;
  #calls = 0;

  constructor(sessions: () => Session[], emit: Emit) {
    this.#sessions = sessions;
    this.#emit = emit;
  }

  /** Whether no child can recover. One alone must not keep the others from being asked. */
  get fatal(): boolean {
    const sessions = this.#sessions();
    return sessions.length > 0 && sessions.every(({ status }) => status.value === 'FATAL');
  }

  /** Makes a call whose end sets the status, and then corrects that status if a child's is worse. */
  during(call: () => Promise<void>, signal: AbortSignal | undefined): Promise<void> {
    const id = ++this.#calls;
    this.#known = undefined;
    const result = call();
    // The second `then` runs after the SDK has seen the result.
    result
      .then<Status, Status>(
        () => 'READY',
        () => (this.fatal ? 'FATAL' : 'ERROR'),
      )
      .then((status) => {
        // A cancelled call is followed by another, or by the close.
        if (id !== this.#calls || signal?.reason?.code === 'cancelled') return;
        this.#known = status;
        if (!signal?.aborted) this.#publish();
      });
    return result;
  }

  /** Takes a child's event. The child's status has already changed. */
  hear(session: Session, event: ProviderEvent, details?: Payload): void {
    if (event === CONFIGURATION_CHANGED) {
      this.#emit(event, details);
      return;
    }
    this.#details.set(session, details);
    this.#publish(session);
    // The child has new flags, and a sibling's status keeps READY from saying so.
    const recovered = event === READY || event === CONTEXT_CHANGED;
    if (recovered && this.#known && this.#known !== 'READY') this.#emit(CONFIGURATION_CHANGED);
  }

  #publish(cause?: Session): void {
    const known = this.#known;
    const rank = ({ status }: Session): number => WORST_FIRST.indexOf(status.value);
    const worst = this.#sessions().reduce((a, b) => (a && rank(a) <= rank(b) ? a : b), cause);
    if (!known || !worst || worst.retirement) return;
    const demoted = worst.status.value === 'FATAL' && !this.fatal;
    const status = demoted ? 'ERROR' : worst.status.value;
    const event = status === 'READY' && known === 'RECONCILING' ? CONTEXT_CHANGED : eventOf(status);
    if (status === known || !event) return;
    const details = this.#details.get(worst);
    this.#known = status;
    this.#emit(event, demoted ? { ...details, errorCode: 'GENERAL' } : details);
  }
}
