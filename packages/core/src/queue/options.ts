import { check } from '../support/checks';
import { isThenable } from '../support/promises';
import type { RetryPolicy } from './operation';
import type { OperationGroup } from './operation-group';

/** What an operation's work is given. */
export interface OperationContext<I = undefined> {
  /** Aborts when the operation is cancelled, interrupted or timed out. */
  readonly signal: AbortSignal;
  /** The call's `input`. With `merge`, the inputs of all its callers, folded. */
  readonly input: I;
}

export type Work<T, I = undefined> = (context: OperationContext<I>) => T | PromiseLike<T>;

/** One caller's hold on an operation. */
export interface OperationHandle<T = unknown> {
  /** Settles as `run` would. Ignoring it causes no unhandled rejection. */
  readonly result: Promise<T>;
  /** Cancels this call. Others that share the operation are still served. `reason` becomes the error's `cause`. */
  cancel(reason?: unknown): void;
}

/** Options of a whole queue. */
export interface OperationQueueOptions {
  /** How many operations may run at once. Default: 1. */
  concurrency?: number;
  /** The least time between two starts, in milliseconds. Default: 0. */
  interval?: number;
  /** Which of the waiting operations of one priority starts next: the oldest or the newest. Default: `'fifo'`. */
  order?: 'fifo' | 'lifo';
  /** How many operations may wait. A call that would add one more rejects with code `full`. Default: no limit. */
  maxSize?: number;
  /** The `timeout` of operations that set none. Default: no limit. */
  timeout?: number;
  /** Whether nothing starts until `start()`. Default: `false`. */
  paused?: boolean;
}

/** Options of one call. Without `lastWins`, `join`, `merge`, `debounce` or `interrupt`, it is must-run. */
export interface OperationOptions<I = undefined> {
  /** Names the operation in errors, events and inspection. */
  label?: string;
  /** Higher starts first. A shared operation has the highest priority of its callers. Default: 0. */
  priority?: number;
  /** Cancels this call, which then rejects with code `cancelled`. */
  signal?: AbortSignal;
  /** Cancels this call together with the group's other steps. */
  group?: OperationGroup;
  /** Milliseconds from the start, retries included. Then the call rejects with code `timeout`, and the queue moves on. */
  timeout?: number;
  /** Handles or promises that have to succeed first. If one fails, the call rejects with code `dependency`. */
  after?: readonly (OperationHandle | PromiseLike<unknown>)[];
  /** Tries failed work again, until it is superseded or cancelled. See `backoff`. Default: one attempt. */
  retry?: RetryPolicy;
  /** Replaces the waiting operation with the same `key`, whose callers then settle with this one. */
  lastWins?: boolean;
  /** Shares the waiting or running operation with the same `key`, if there is one, in place of running this work. */
  join?: boolean;
  /** Keeps unrelated calls from coalescing. Operations with one key run one at a time, in call order. */
  key?: string;
  /** Given to the work as `input`. */
  input?: I;
  /**
   * Last-wins, but the `input` of a replaced call is folded into this one's. The function has to be associative.
   *
   * @example
   * queue.run(({ input }) => save(input), { input: patch, merge: (a, b) => ({ ...a, ...b }) });
   */
  merge?: (earlier: I, later: I) => I;
  /** Last-wins, and starts only after this many milliseconds without a newer call. `0` batches the current tick. */
  debounce?: number;
  /** The longest that `debounce` holds an operation back, in milliseconds. Default: no limit. */
  maxWait?: number;
  /** Last-wins, and also aborts the running operation with the same `key`, whose callers then settle with this one. */
  interrupt?: boolean;
}

const QUEUE_OPTIONS = ['concurrency', 'interval', 'order', 'maxSize', 'timeout', 'paused'];
const COALESCING_OPTIONS = ['lastWins', 'join', 'key', 'input', 'merge', 'debounce', 'maxWait', 'interrupt'];
const CALL_OPTIONS = [...COALESCING_OPTIONS, 'label', 'priority', 'signal', 'group', 'timeout', 'after', 'retry'];

export function checkCount(name: string, value: unknown): void {
  const whole = Number.isInteger(value) || value === Number.POSITIVE_INFINITY;
  check(whole && (value as number) >= 1, name, 'a whole number from 1, or Infinity', value);
}

export function checkQueueOptions(options: OperationQueueOptions): void {
  check.options(options, QUEUE_OPTIONS);
  const { concurrency = 1, maxSize = 1, order = 'fifo' } = options;
  checkCount('concurrency', concurrency);
  checkCount('maxSize', maxSize);
  check.delay('interval', options.interval);
  check.duration('timeout', options.timeout, 1);
  check(order === 'fifo' || order === 'lifo', 'order', '"fifo" or "lifo"', order);
  checkSwitch('paused', options.paused);
}

export function checkCallOptions(options: OperationOptions<unknown>): void {
  check.options(options, CALL_OPTIONS);
  const { label, priority, signal, group, timeout, after, retry, key, merge, debounce, maxWait } = options;
  if (label !== undefined) check(typeof label === 'string', 'label', 'a string', label);
  if (priority !== undefined) check(Number.isFinite(priority), 'priority', 'a finite number', priority);
  if (signal !== undefined) check.signal(signal);
  if (group !== undefined) check(group?.signal, 'group', 'an OperationGroup', group);
  if (timeout !== undefined) check.duration('timeout', timeout, 1);
  if (retry !== undefined) check.function('retry', retry);
  if (merge !== undefined) check.function('merge', merge);
  if (debounce !== undefined) check.delay('debounce', debounce);
  if (after !== undefined) {
    const valid = Array.isArray(after) && after.every((each) => isThenable(each) || isThenable(each?.result));
    check(valid, 'after', 'an array of handles or promises', after);
  }
  if (maxWait !== undefined) {
    check.duration('maxWait', maxWait);
    check(debounce !== undefined, 'maxWait', 'used with debounce', maxWait);
  }
  checkSwitch('lastWins', options.lastWins);
  checkSwitch('join', options.join);
  checkSwitch('interrupt', options.interrupt);
  if (options.join) check(!replaces(options), 'join', 'used without lastWins, merge, debounce or interrupt', true);
  if (key !== undefined) {
    check(typeof key === 'string', 'key', 'a string', key);
    check(options.join || replaces(options), 'key', 'used with lastWins, join, merge, debounce or interrupt', key);
  }
}

/** The coalescing key of a last-wins call that has no `key`. */
export const LAST_WINS = 'replace:';

/** Whether the options are `{ lastWins: true }` and no more. */
export function isBareLastWins(options: OperationOptions<unknown>): boolean {
  for (const name in options) if (name !== 'lastWins') return false;
  return options.lastWins === true;
}

/** What a call coalesces by, or `undefined` if it is must-run. Calls that join never meet calls that replace. */
export function coalescingKey(options: OperationOptions<unknown>): string | undefined {
  const mode = options.join ? 'join:' : replaces(options) ? LAST_WINS : undefined;
  return mode && options.key ? mode + options.key : mode;
}

function replaces({ lastWins, merge, debounce, interrupt }: OperationOptions<unknown>): boolean {
  return !!(lastWins || merge || interrupt) || debounce !== undefined;
}

function checkSwitch(name: string, value: unknown): void {
  if (value !== undefined) check(typeof value === 'boolean', name, 'true or false', value);
}
