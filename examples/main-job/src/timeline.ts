import { OpenFeature, type OperationEvent } from '@halyard/web';

const OPERATIONS = { initialize: 'start as', onContextChange: 'switch to', onClose: 'close' };

/** Collects a row for each step of the web SDK's provider calls: when, which call, and what became of it. */
export function recordTimeline(): { rows: string[][]; stop(): void } {
  const began = performance.now();
  const names = new Map<number, string>();
  const rows: string[][] = [];

  const stop = OpenFeature.onOperation((event) => {
    if (event.phase === 'queued') {
      // Events hold no context values, but a call is queued while its context is the current one.
      const user = event.type === 'onClose' ? '' : ` ${OpenFeature.getContext().targetingKey}`;
      names.set(event.id, OPERATIONS[event.type] + user + (event.repair ? ' again' : ''));
    } else {
      const time = `${Math.round(performance.now() - began)} ms`.padStart(7);
      rows.push([time, names.get(event.id) ?? event.type, describeStep(event)]);
    }
  });
  return { rows, stop };
}

function describeStep({ phase, status }: OperationEvent): string {
  if (phase === 'started') return 'started';
  if (phase === 'skipped') return 'skipped: a newer user came while it waited';
  if (status === 'cancelled') return 'cancelled: a newer user came while it ran';
  return status === 'completed' ? 'done' : `${status}`;
}
