import type { Driver } from '../driver/driver';
import type { Payload, ProviderEvent, Status } from '../events/names';
import { CONFIGURATION_CHANGED, CONTEXT_CHANGED, eventOf, READY } from '../events/names';
import { isRedelivery } from '../machine/queries';

export type Emit = (event: ProviderEvent, details?: Payload) => void;

const WORST_FIRST: readonly Status[] = ['NOT_READY', 'ERROR', 'FATAL', 'STALE', 'RECONCILING', 'READY'];

/**
 * Tells the SDK the status of a multi-provider: the worst among its children, and FATAL only when all are.
 * While the multi-provider starts or changes context it is silent, because the SDK goes by how that call ends.
 */
export class MultiStatus {
  readonly #children: () => Driver[];
  readonly #emit: Emit;
  /** The payload of the event that gave each child its status. */
  readonly #details = new WeakMap<Driver, Payload | undefined>();
  /** What the SDK holds the status to be; `undefined` during a call. */
  #known: Status | undefined = 'READY';
  #calls = 0;

  constructor(children: () => Driver[], emit: Emit) {
    this.#children = children;
    this.#emit = emit;
  }

  /** Whether no child can recover. One alone must not keep the others from being asked. */
  get fatal(): boolean {
    const children = this.#children();
    return children.length > 0 && children.every(({ status }) => status === 'FATAL');
  }

  /** Makes a call whose end sets the status, and then corrects that status if a child's is worse. */
  during(call: () => Promise<void>, signal: AbortSignal | undefined): Promise<void> {
    const id = ++this.#calls;
    this.#known = undefined;
    const result = call();
    const ended = (status: Status): Status => {
      // A caller without a signal is not the SDK, and may go on to watch the children as soon as it has the result.
      if (!signal && id === this.#calls) this.#known = status;
      return status;
    };
    // The second `then` runs after the SDK has seen the result.
    result
      .then(
        () => ended('READY'),
        () => ended(this.fatal ? 'FATAL' : 'ERROR'),
      )
      .then((status) => {
        // A cancelled call is followed by another, or by the close.
        if (id !== this.#calls || signal?.reason?.code === 'cancelled') return;
        this.#known ??= status;
        if (!signal?.aborted) this.#publish();
      });
    return result;
  }

  /** Takes a child's event. The child's status has already changed. */
  hear(child: Driver, event: ProviderEvent, details?: Payload): void {
    if (event === CONFIGURATION_CHANGED) {
      this.#emit(event, details);
      return;
    }
    const before = this.#known;
    this.#details.set(child, details);
    this.#publish(child);
    // A switch that had failed has been delivered after all.
    const cured = (before === 'ERROR' || before === 'STALE') && this.#known === 'READY';
    if (cured && isRedelivery(child.state.session.decider)) this.#emit(CONTEXT_CHANGED);
    // The child has new flags, and a sibling's status keeps READY from saying so.
    const recovered = event === READY || event === CONTEXT_CHANGED;
    if (recovered && this.#known && this.#known !== 'READY') this.#emit(CONFIGURATION_CHANGED);
  }

  #publish(cause?: Driver): void {
    const known = this.#known;
    if (!known) return;
    const rank = ({ status }: Driver): number => WORST_FIRST.indexOf(status);
    const worst = this.#children().reduce((a, b) => (a && rank(a) <= rank(b) ? a : b), cause);
    if (!worst || worst.closed) return;
    const demoted = worst.status === 'FATAL' && !this.fatal;
    const status = demoted ? 'ERROR' : worst.status;
    const event = status === 'READY' && known === 'RECONCILING' ? CONTEXT_CHANGED : eventOf(status);
    if (status === known || !event) return;
    const details = this.#details.get(worst);
    this.#known = status;
    this.#emit(event, demoted ? { ...details, errorCode: 'GENERAL' } : details);
  }
}
