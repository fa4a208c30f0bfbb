import { type AsyncContext, captureContext } from '../support/async-context';
import { type Deferred, defer } from '../support/promises';
import type { Cancel } from '../support/timers';
import type { OperationOptions, Work } from './options';

/**
 * A caller of an operation. A run of callers who cannot be cancelled one by one shares a single `Call`, which is why
 * waiting memory does not grow with the number of skipped calls.
 */
export class Call<O> {
  readonly result: Deferred<unknown> = defer();
  /** How many callers this stands for. */
  callers = 1;
  /** How many of them the queue's totals know of. */
  counted = 0;
  input: unknown;
  /** That of the caller whose work this holds. */
  scope: AsyncContext = captureContext();
  /** Absent once it has its answer. */
  roster: Roster<O> | undefined = undefined;
  /** Its neighbours on the roster. */
  earlier: Call<O> | undefined = undefined;
  later: Call<O> | undefined = undefined;
  /** Stops listening to its signals and dependencies. */
  cleanups: Cancel[] | undefined = undefined;

  constructor(
    public work: Work<unknown, unknown>,
    public options: OperationOptions<unknown>,
    /** Whether it can leave its operation alone: by signal, handle, group or failed dependency. */
    readonly individual: boolean,
  ) {
    this.input = options.input;
  }

  /** The operation that will serve the call. */
  get operation(): O | undefined {
    return this.roster?.operation;
  }

  /** Whether it can stand for one more caller who cannot be cancelled. A call that replaces stays one that replaces. */
  absorbs(options: OperationOptions<unknown>): boolean {
    return !this.individual && !(options.merge && !this.options.merge);
  }

  /** Takes one more caller. If `merge` throws, nothing has changed. */
  absorb(work: Work<unknown, unknown>, options: OperationOptions<unknown>): void {
    if (!options.join) {
      this.input = options.merge ? options.merge(this.input, options.input) : options.input;
      this.work = work;
      this.scope = captureContext();
      this.options = options;
    }
    this.callers++;
  }

  /** After this, nothing can cancel the call. */
  detach(): void {
    this.roster = undefined;
    if (this.cleanups) for (const cleanup of this.cleanups) cleanup();
  }
}

/**
 * The calls that one operation serves, oldest first. An interruption hands the whole roster on to the next operation,
 * so nothing that an operation does before its end may take longer the more calls there are.
 */
export class Roster<O> {
  first: Call<O> | undefined = undefined;
  last: Call<O> | undefined = undefined;
  /** The inputs as folded so far, for the next operation to go on from. */
  private folded: { readonly input: unknown; readonly through: Call<O> } | undefined = undefined;

  constructor(public operation: O) {}

  /** The call whose work runs: the first of those that joined, or else the newest. */
  get chosen(): Call<O> | undefined {
    return this.first?.options.join ? this.first : this.last;
  }

  list(): Call<O>[] {
    const calls: Call<O>[] = [];
    for (let call = this.first; call; call = call.later) calls.push(call);
    return calls;
  }

  add(call: Call<O>): void {
    call.earlier = this.last;
    if (this.last) this.last.later = call;
    else this.first = call;
    this.last = call;
    call.roster = this;
  }

  remove(call: Call<O>): void {
    const { earlier, later } = call;
    if (earlier) earlier.later = later;
    else this.first = later;
    if (later) later.earlier = earlier;
    else this.last = earlier;
    call.earlier = call.later = undefined;
    this.folded = undefined;
  }

  /** How many callers have come since this was last asked. */
  countNewcomers(): number {
    let count = 0;
    for (let call = this.last; call && call.callers > call.counted; call = call.earlier) {
      count += call.callers - call.counted;
      call.counted = call.callers;
    }
    return count;
  }

  /** The inputs of all calls, each merged into those before it. There has to be a call. */
  fold(): unknown {
    const first = this.first as Call<O>;
    let { input, through } = this.folded ?? { input: first.input, through: first };
    for (; through.later; through = through.later) {
      const { options, input: later } = through.later;
      input = options.merge ? options.merge(input, later) : later;
    }
    this.folded = { input, through };
    return input;
  }
}
