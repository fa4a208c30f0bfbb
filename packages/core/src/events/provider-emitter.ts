import { type AnyProviderEvent, GenericEventEmitter } from '@openfeature/core';
import { EventEmitter } from 'eventemitter3';

/** The emitter behind `OpenFeatureEventEmitter` in both SDKs. It needs no Node built-in. */
export class ProviderEmitter<E extends AnyProviderEvent> extends GenericEventEmitter<E> {
  protected readonly eventEmitter: GenericEventEmitter<E>['eventEmitter'] = new EventEmitter();
}
