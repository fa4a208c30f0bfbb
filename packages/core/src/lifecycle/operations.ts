import type { Driver } from '../driver/driver';
import type { Ticket } from '../driver/ticket';
import type { EventHub } from '../events/event-hub';
import type { OperationPhase } from '../machine/messages';
import { countEnding, createTally, type OperationStatus } from '../queue/operation';
import type { Observer } from './types';

const API = [undefined];

/** Keeps the books on the operations of one API instance, and tells those who listen. */
export class Operations {
  /** The waiting and running calls of all providers. */
  readonly pending = new Map<Ticket, Driver>();
  readonly tally = createTally();

  constructor(private readonly events: EventHub) {}

  /** Tells verbose listeners alone. */
  readonly observer: Observer = (describe, user) => {
    const { events } = this;
    if (events.has('verbose')) events.emit('verbose', describe(), API);
    if (events.has('trace')) events.emit('trace', { event: describe(), user }, API);
  };

  report(driver: Driver, ticket: Ticket, phase: OperationPhase, status?: OperationStatus): void {
    const { events, pending, tally } = this;
    const ordinary = phase !== 'landed' && ticket.subject.type !== 'track';
    if (ordinary) {
      if (phase === 'queued') pending.set(ticket, driver);
      else if (ticket.subject.state === 'ended' || status) pending.delete(ticket);
      if (status) countEnding(tally, status);
      else if (phase !== 'queued') tally[phase === 'started' ? 'executed' : 'skipped']++;
    }
    if (!events.has('operation') && !events.has('verbose') && !events.has('trace')) return;
    events.batch(() => {
      if (ordinary) events.emit('operation', ticket.describe(phase, status), API);
      this.observer(() => ticket.describe(phase, status), ticket.user);
    });
  }
}
