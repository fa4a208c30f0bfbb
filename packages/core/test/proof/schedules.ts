import fc from 'fast-check';
import { HANG, ScriptedProvider, sleep } from '../support/scripted-provider';

export const DOMAINS = ['', 'x', 'y'];
export const TIMEOUT = 500;

/** What one provider call does. The times lie on both sides of the patience and the timeout. */
const step = fc.record({
  ms: fc.constantFrom(5, 5, 40, 150, 300, 700, 1300, HANG),
  end: fc.constantFrom('resolve', 'resolve', 'resolve', 'resolve', 'reject', 'throw', 'return'),
  emitsFirst: fc.constantFrom(undefined, undefined, undefined, 'READY', 'ERROR', 'STALE'),
  emits: fc.constantFrom(undefined, undefined, undefined, 'READY', 'ERROR', 'STALE'),
});

const mostly = fc.constantFrom(true, true, true, false);

const provider = fc.record({
  start: mostly,
  change: mostly,
  close: mostly,
  abortable: fc.boolean(),
  talkative: fc.boolean(),
  emitsLifecycleEvents: mostly.map((value) => !value),
  steps: fc.array(step, { minLength: 1, maxLength: 6 }),
});

const call = fc.record({
  type: fc.constantFrom(
    ...['set', 'set', 'set', 'setWithContext', 'replace', 'clear', 'close', 'clearAll'],
    ...['context', 'context', 'context', 'context', 'context', 'debounced', 'clearContext', 'idle'],
  ),
  domain: fc.constantFrom('', ...DOMAINS),
  provider: fc.constantFrom(0, 0, 1, 2),
  /** Made at once, or from inside the next handler of this event. */
  inside: fc.constantFrom(
    ...Array(12).fill(undefined),
    'READY',
    'ERROR',
    'RECONCILING',
    'CONTEXT_CHANGED',
    'operation',
  ),
  pause: fc.constantFrom(0, 0, 0, 1, 20, 120, 600),
});

export const schedule = fc.record({
  side: fc.constantFrom('web', 'web', 'server'),
  patience: fc.constantFrom(100, 100, 0, Number.POSITIVE_INFINITY),
  providers: fc.array(provider, { minLength: 3, maxLength: 3 }),
  calls: fc.array(call, { minLength: 1, maxLength: 16, size: 'max' }),
});

/** A provider that follows its steps in turn. Its `history` has each call, timed by one clock for all providers. */
export function randomProvider(name: string, { steps, start, change, close, talkative, ...declarations }, clock) {
  const history = [];
  const perform =
    (method: string) =>
    ({ provider, user, signal }) => {
      const { ms, end, emitsFirst, emits } = steps[history.length % steps.length];
      const record = { method, began: clock.now++, ended: HANG, ok: false, ms };
      const own = declarations.emitsLifecycleEvents && method !== 'onClose';
      history.push(record);
      const finish = () => {
        record.ended = clock.now++;
        record.ok = end !== 'reject' && end !== 'throw' && !signal?.aborted;
        if (record.ok && method !== 'onClose') provider.holds = user;
        if (own && !signal?.aborted)
          provider.emit(record.ok ? (method === 'initialize' ? 'READY' : 'CONTEXT_CHANGED') : 'ERROR');
        else if (talkative && emits) provider.emit(emits);
        if (!record.ok) throw signal?.reason ?? new Error('boom');
      };
      if (own && method === 'onContextChange') provider.emit('RECONCILING');
      else if (talkative && emitsFirst) provider.emit(emitsFirst);
      return end === 'throw' || end === 'return' ? finish() : sleep(ms, signal).then(finish, finish);
    };
  const script = {
    start: start && perform('initialize'),
    change: change && perform('onContextChange'),
    close: close && perform('onClose'),
  };
  return Object.assign(new ScriptedProvider(name, { ...script, ...declarations }), { history, talkative });
}
