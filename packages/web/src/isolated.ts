import { createAPI, type OpenFeatureAPI } from './api';

/**
 * A new API instance that shares nothing with `OpenFeature` or any other: providers, context, hooks and handlers are
 * its own. Give a provider instance to only one API instance.
 */
export function createOpenFeature(): OpenFeatureAPI {
  return createAPI();
}
