import type { Logger } from '@openfeature/core';
import type { OverrideSource } from '../evaluation/source';
import type { Cancel } from '../support/timers';
import type { Overrides } from './types';

/** An API instance that uses some overrides. */
export interface OverridesUser {
  changed(keys: string[]): void;
  logger(): Logger;
}

/** Overrides, with the members that their public type hides. */
export interface AttachableOverrides extends Overrides {
  /** What evaluations ask. A function, so that a framework's Proxy around the overrides does not wrap it too. */
  '~source'(): OverrideSource;
  /** A flag's override as JSON text. It leaves the storage alone, so it can be called during an evaluation. */
  '~peek'(key: string): string | undefined;
  '~attach'(user: OverridesUser): Cancel;
}
