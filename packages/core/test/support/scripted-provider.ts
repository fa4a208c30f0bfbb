import { ProviderEmitter } from '../../src/events/provider-emitter';

export const HANG = Number.POSITIVE_INFINITY;

/** What one call does: take so many milliseconds, or whatever the function does. */
type Step = number | ((call: ScriptedCall) => unknown);

interface ScriptedCall {
  provider: ScriptedProvider;
  user: string;
  signal?: AbortSignal;
  /** Takes `ms`, then stores the user's flags. */
  load(ms: number): Promise<void>;
}

interface Script {
  /** `false` leaves the method out. */
  start?: Step | false;
  /** One step for every change, or one per user. */
  change?: Step | Record<string, Step> | false;
  close?: Step | false;
  abortable?: boolean;
  emitsLifecycleEvents?: boolean;
  domainScoped?: boolean;
  /** A log to share between providers. */
  log?: string[];
}

export function sleep(ms: number, signal?: AbortSignal) {
  return new Promise<void>((resolve, reject) => {
    const timer = ms === HANG ? undefined : setTimeout(resolve, ms);
    signal?.addEventListener('abort', () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });
}

/** A step that takes `ms` and then rejects. */
export const failAfter =
  (ms: number, error: unknown = new Error('boom')) =>
  () =>
    sleep(ms).then(() => Promise.reject(error));

export const user = (targetingKey: string) => ({ targetingKey });

/**
 * A provider for either SDK that keeps whichever reply arrives last. Every string flag is the user whose flags it
 * holds. Its calls take 10 ms unless the script says otherwise.
 */
export class ScriptedProvider {
  metadata: { name: string };
  events = new ProviderEmitter();
  /** Starts and ends of calls, such as `P change a` and `P change a done`. */
  log: string[];
  /** The arguments of each call, behind the method's name. */
  calls: unknown[][] = [];
  holds = 'nobody';
  initialize?: (...args: unknown[]) => Promise<void>;
  onContextChange?: (...args: unknown[]) => Promise<void>;
  onClose?: () => Promise<void>;

  constructor(name = 'P', { start = 10, change = 10, close = 10, log = [], ...declarations }: Script = {}) {
    this.metadata = { name };
    this.log = log;
    Object.assign(this, declarations);
    if (start !== false) this.initialize = (...args) => this.perform('start', start, args, args[0]);
    if (close !== false) this.onClose = (...args) => this.perform('close', close, args);
    if (change !== false) {
      this.onContextChange = (...args) => {
        const step = typeof change === 'object' ? (change[args[1].targetingKey] ?? 10) : change;
        return this.perform('change', step, args, args[1]);
      };
    }
  }

  /** The calls that began, without their ends. */
  get began() {
    return this.log.filter((line) => !/ (done|failed)$/.test(line));
  }

  emit(event: string, details?: object) {
    this.events.emit(`PROVIDER_${event}`, details);
  }

  resolveBooleanEvaluation() {
    return { value: true };
  }

  resolveStringEvaluation() {
    return { value: this.holds };
  }

  resolveNumberEvaluation() {
    return { value: 1 };
  }

  resolveObjectEvaluation(_key, _default, context) {
    return { value: context };
  }

  private perform(method: string, step: Step, args: unknown[], context?) {
    const name = [this.metadata.name, method, context?.targetingKey].filter(Boolean).join(' ');
    const signal = args[2]?.signal;
    const call = {
      provider: this,
      user: context?.targetingKey ?? 'nobody',
      signal,
      load: async (ms: number) => {
        await sleep(ms, signal);
        if (context) this.holds = call.user;
      },
    };
    this.log.push(name);
    this.calls.push([method, ...args]);
    const result = typeof step === 'number' ? call.load(step) : step(call);
    if (!(result instanceof Promise)) return result;
    result.then(
      () => this.log.push(`${name} done`),
      () => this.log.push(`${name} failed`),
    );
    return result;
  }
}
