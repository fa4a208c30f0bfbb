import { ProviderEmitter } from '@halyard/core/internal';
import type { ServerProviderEvents } from '@openfeature/core';

/** A provider's `events`: `emit` on it to tell the SDK that the provider is ready, stale, in error or has new flags. */
export class OpenFeatureEventEmitter extends ProviderEmitter<ServerProviderEvents> {}
