import { ProviderEmitter } from '@halyard/core/internal';
import type { ClientProviderEvents } from '@openfeature/core';

/** The events that an ordinary provider emits. CONTEXT_CHANGED is the SDK's, unless it `emitsLifecycleEvents`. */
export type ProviderEmittableEvents = Exclude<ClientProviderEvents, ClientProviderEvents.ContextChanged>;

/** A provider's `events`: `emit` on it to tell the SDK that the provider is ready, stale, in error or has new flags. */
export class OpenFeatureEventEmitter extends ProviderEmitter<ClientProviderEvents> {}
