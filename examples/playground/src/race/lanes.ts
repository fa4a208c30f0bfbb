import * as halyard from '@halyard/react';
import * as official from '@openfeature/react-sdk';
import type { ComponentType, ReactNode } from 'react';
import type { FlagHooks } from '../ui/shop';
import { asUser } from '../users';
import type { CallObserver } from './last-reply-provider';
import { type BarState, Timeline } from './timeline';

/** Halyard's default is 15 s, which is long to watch. The official SDK has no timeout. */
export const TIMEOUT = 5000;

/** All that the page uses of an SDK. Both packages fit as they are. */
export interface Sdk extends FlagHooks {
  readonly OpenFeature: {
    setProvider(provider: official.Provider): unknown;
    setContext(context: official.EvaluationContext): Promise<void>;
    clearProviders(): Promise<void>;
  };
  readonly OpenFeatureProvider: ComponentType<{ children: ReactNode }>;
  useOpenFeatureClientStatus(): string;
}

/** One side of the comparison. */
export interface Lane {
  readonly title: string;
  readonly packageName: string;
  readonly sdk: Sdk;
  readonly timeline: Timeline;
  readonly observe: CallObserver;
}

/** Halyard reports its operations, those that never reach the provider included. */
export function halyardLane(): Lane {
  const { OpenFeature } = halyard;
  const timeline = new Timeline();
  let started = 0;

  OpenFeature.configure({ timeout: TIMEOUT });
  OpenFeature.onOperation((event) => {
    const { id, type, phase, providerName, repair } = event;
    if (phase === 'queued') {
      // Events hold no context values, but an operation is always queued for the current context.
      const user = type === 'onClose' ? undefined : asUser(OpenFeature.getContext().targetingKey);
      timeline.add(id, { type, user, repair, provider: providerName });
    } else if (phase === 'started') {
      started = id;
      timeline.start(id);
    } else timeline.end(id, outcome(event));
  });

  const observe: CallObserver = (_call, reply) => {
    const id = started;
    const replied = (): void => timeline.replied(id);
    reply.then(replied, replied);
  };
  return { title: 'Halyard', packageName: '@halyard/react', sdk: halyard, timeline, observe };
}

/** The official SDK has no queue, so its operations are the calls that the provider sees. */
export function officialLane(): Lane {
  const timeline = new Timeline();
  let lastId = 0;

  const observe: CallObserver = (call, reply) => {
    const id = ++lastId;
    timeline.add(id, call);
    timeline.start(id);
    const endAs = (state: BarState) => (): void => {
      timeline.replied(id);
      timeline.end(id, state);
    };
    reply.then(endAs('done'), endAs('failed'));
  };
  return { title: 'Official SDK', packageName: '@openfeature/react-sdk', sdk: official, timeline, observe };
}

function outcome({ phase, status }: halyard.OperationEvent): BarState {
  if (phase === 'abandoned') return 'abandoned';
  if (status === 'completed') return 'done';
  return phase === 'skipped' || status === 'cancelled' ? 'skipped' : 'failed';
}
