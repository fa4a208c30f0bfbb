// Providers and hooks that answer each evaluation with another change.
import { EVENTS } from '../../core/src/events/names';
import { ScriptedProvider, user } from '../../core/test/support/scripted-provider';

/** Far more than any loop that rests needs. Past it a loop is starved, so that it fails its test and does not hang. */
const RUNAWAY = 5000;

let serial = 0;
const emitting =
  (event) =>
  ({ provider }) =>
    provider.emit(event);
const later = (act) => (parts) => void Promise.resolve().then(() => act(parts));

/** What is done inside every evaluation, and how many evaluations of one flag may pass until all is quiet. */
export const FEEDBACK = [
  ...EVENTS.map((name) => name.replace('PROVIDER_', '')).map((event) => [`emits ${event}`, emitting(event), 15]),
  ['emits ERROR and READY in turn', ({ provider }) => provider.emit(serial++ % 2 ? 'READY' : 'ERROR'), 15],
  ['sets the same context', ({ api }) => void api.setContext(user('a')), 30],
  ['sets a new context', ({ api }) => void api.setContext({ ...user('a'), serial: serial++ }), 30],
  ['updates the context, debounced', ({ api }) => void api.updateContext({ serial: serial++ }, { debounce: 5 }), 30],
  ["sets another domain's context", ({ api }) => void api.setContext('other', { serial: serial++ }), 15],
  ['evaluates another flag', ({ api }) => api.getClient().getNumberValue('other', 0), 15],
  ['emits CONFIGURATION_CHANGED a microtask later', later(emitting('CONFIGURATION_CHANGED')), 60],
  ['emits READY a microtask later', later(emitting('READY')), 60],
];

/** A provider whose string resolver calls `act`, and answers what `answer` gives. */
export function feedingBack(api, act, script?, answer = (provider) => provider.holds) {
  const provider = Object.assign(new ScriptedProvider('P', script), { evaluations: 0 });
  provider.resolveStringEvaluation = () => {
    if (++provider.evaluations < RUNAWAY) act({ api, provider });
    return { value: answer(provider) };
  };
  return provider;
}
