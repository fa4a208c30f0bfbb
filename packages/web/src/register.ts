// Imported first, this makes code written against the official SDK run on Halyard.
import { register } from '@halyard/core/internal';
import { adaptToOfficialSuspense } from './official-suspense';
import { OpenFeature } from './open-feature';

register(OpenFeature, '@openfeature/web-sdk/api', '@openfeature/web-sdk', '@halyard/web');
adaptToOfficialSuspense(OpenFeature);
