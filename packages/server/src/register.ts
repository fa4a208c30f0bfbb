// Imported first, this makes code written against the official SDK run on Halyard.
import { register } from '@halyard/core/internal';
import { OpenFeature } from './open-feature';

register(OpenFeature, '@openfeature/js-sdk/api', '@openfeature/server-sdk', '@halyard/server');
