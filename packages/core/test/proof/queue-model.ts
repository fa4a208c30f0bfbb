/** What `OperationQueue` promises, in the plainest code: lists that are searched, and no thought of speed. */
export class QueueModel {
  /** `id:input` of each start. */
  started: string[] = [];
  /** By call id: a value, `failed`, `cancelled` or `full`. */
  answers = new Map();
  operations = [];
  paused = false;
  /** How many must-run calls there have been. Only calls of one era coalesce. */
  private era = 0;

  constructor(public options: { concurrency: number; order: string; maxSize: number }) {}

  get waiting() {
    return this.operations.filter(({ running }) => !running);
  }

  get running() {
    return this.operations.filter(({ running }) => running);
  }

  call(call: { id: number; mode: string; key: string; priority: number }) {
    const lane = call.mode === 'must' ? undefined : `${call.mode === 'join'} ${call.key}`;
    const peers = this.operations.filter((each) => lane && each.lane === lane && each.era === this.era);
    const newest = peers.at(-1);
    let operation = newest && (!newest.running || (call.mode === 'join' && newest.calls.length)) ? newest : undefined;
    if (!operation) {
      if (this.waiting.length >= this.options.maxSize) return void this.answers.set(call.id, 'full');
      operation = { lane, era: lane ? this.era : this.era++, calls: [], priority: call.priority };
      this.operations.push(operation);
    }
    operation.calls.push(call);
    operation.priority = Math.max(operation.priority, call.priority);
    const interrupted = call.mode === 'interrupt' && peers.find(({ running }) => running);
    if (interrupted) operation.calls.unshift(...interrupted.calls.splice(0));
  }

  cancel(id: number) {
    for (const operation of this.operations) {
      if (operation.calls.some((call) => call.id === id)) this.answers.set(id, 'cancelled');
      operation.calls = operation.calls.filter((call) => call.id !== id);
    }
    this.operations = this.operations.filter(({ running, calls }) => running || calls.length);
  }

  clear() {
    for (const { id } of this.waiting.flatMap(({ calls }) => calls)) this.cancel(id);
  }

  /** Ends the work of the nth start. */
  finish(start: number, ok: boolean) {
    const operation = this.running.find((each) => each.start === start);
    for (const { id } of operation.calls) this.answers.set(id, ok ? this.started[start] : 'failed');
    this.operations = this.operations.filter((each) => each !== operation);
  }

  /** Starts whatever may start. */
  settle() {
    while (!this.paused && this.running.length < this.options.concurrency) {
      const first = ({ lane }) => this.operations.find((each) => each.lane === lane);
      const ready = this.waiting.filter((operation) => !operation.lane || first(operation) === operation);
      if (this.options.order === 'lifo') ready.reverse();
      const [next] = ready.sort((a, b) => b.priority - a.priority);
      if (!next) return;
      const { id } = next.calls.at(next.calls[0].mode === 'join' ? 0 : -1);
      const fold = (input, call) => (call.mode === 'merge' && input ? `${input}+${call.id}` : `${call.id}`);
      const input = next.calls[0].mode === 'join' ? id : next.calls.reduce(fold, '');
      Object.assign(next, { running: true, start: this.started.push(`${id}:${input}`) - 1 });
    }
  }
}
