import { OpenFeature } from '@halyard/server';
import { createProvider } from './flags/provider';

/** Next.js calls this once, before the server takes requests. */
export async function register(): Promise<void> {
  await OpenFeature.setProviderAndWait(createProvider({ sale: false }));
}
