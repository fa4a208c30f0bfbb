import { OpenFeatureAPI } from './api';

/** The API's singleton: set providers, context and hooks here, and get clients from it. */
export const OpenFeature: OpenFeatureAPI = /* @__PURE__ */ OpenFeatureAPI.getInstance();
