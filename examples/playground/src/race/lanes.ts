import { OperationLog } from '@halyard/devtools/internal';
import * as halyard from '@halyard/react';
import * as official from '@openfeature/react-sdk';
import type { ComponentType, ReactNode } from 'react';
import type { FlagHooks } from '../ui/shop';
import { type CallObserver, LastReplyProvider } from './last-reply-provider';
import { MixUps } from './mix-ups';
import type { SimulatedService } from './simulated-service';

/** Halyard's default is 15 s, which is long to watch. The official SDK has no timeout. */
export const TIMEOUT = 5000;

const MAX_ROWS = 12;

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
  readonly log: OperationLog;
  readonly mixUps: MixUps;
  /** @param perUser Whether each user gets an instance of their own. Only Halyard can do that. */
  createProvider(name: string, perUser: boolean): official.Provider;
}

/** Halyard reports its operations, those that never reach the provider included. */
export function halyardLane(service: SimulatedService): Lane {
  const { OpenFeature } = halyard;
  const log = new OperationLog(MAX_ROWS);

  OpenFeature.configure({ timeout: TIMEOUT });
  const record = (event: halyard.VerboseOperationEvent): void => {
    // The instances inside `perUser` have operations too, which would show each switch twice.
    if (event.parent !== undefined) return;
    // Events hold no context values, but an operation is always queued for the current context.
    log.record(event, event.type === 'onClose' ? undefined : OpenFeature.getContext().targetingKey);
  };
  OpenFeature.onOperation(record, { verbose: true });

  function createProvider(name: string, perUser: boolean): official.Provider {
    const create = (): LastReplyProvider => new LastReplyProvider(name, service);
    return perUser ? halyard.perUser(create) : create();
  }
  return { title: 'Halyard', packageName: '@halyard/react', sdk: halyard, log, mixUps: new MixUps(), createProvider };
}

/** The official SDK has no queue, so its operations are the calls that the provider sees. */
export function officialLane(service: SimulatedService): Lane {
  const log = new OperationLog(MAX_ROWS);
  let lastId = 0;

  const observe: CallObserver = ({ type, providerName, user }, reply) => {
    const call = { id: ++lastId, type, providerName };
    log.record({ ...call, phase: 'queued' }, user);
    log.record({ ...call, phase: 'started' });
    reply.then(
      () => log.record({ ...call, phase: 'ended', status: 'completed' }),
      () => log.record({ ...call, phase: 'ended', status: 'failed' }),
    );
  };
  return {
    title: 'Official SDK',
    packageName: '@openfeature/react-sdk',
    sdk: official,
    log,
    mixUps: new MixUps(),
    createProvider: (name) => new LastReplyProvider(name, service, observe),
  };
}
