import { createSnapshot } from '@halyard/server';
import { createOpenFeature } from '@halyard/server/isolated';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { flags } from '../../flags/declared';
import { createProvider } from '../../flags/provider';
import { PublicFlags } from './public-flags';
import { Sale } from './sale';

/** Rendered once, by the build, for nobody in particular. */
export default async function About(): Promise<ReactNode> {
  // The build does not run instrumentation.ts, so this page starts a provider of its own.
  const api = createOpenFeature();
  await api.setProviderAndWait(createProvider({ sale: false }));
  const snapshot = await createSnapshot(api.getClient(), { sale: flags.sale });
  await api.close();
  return (
    <PublicFlags snapshot={snapshot}>
      <main>
        <h1>About this shop</h1>
        <section>
          <Sale />
        </section>
        <nav>
          <Link href="/">Home</Link>
        </nav>
      </main>
    </PublicFlags>
  );
}
