'use client';

import { OfrepWebProvider } from '@halyard/ofrep/web';
import { type FlagSnapshot, OpenFeature, OpenFeatureProvider } from '@halyard/react';
import { type ReactNode, useEffect, useState } from 'react';

/** Starts from the build's snapshot, in a domain of its own with no user, and asks once for what has changed since. */
export function PublicFlags({ snapshot, children }: { snapshot: FlagSnapshot; children: ReactNode }): ReactNode {
  const [provider] = useState(() => new OfrepWebProvider({ baseUrl: '/api/public', snapshot }));
  useEffect(() => {
    OpenFeature.setProvider('public', provider, {});
  }, [provider]);

  return (
    <OpenFeatureProvider domain="public" snapshot={snapshot}>
      {children}
    </OpenFeatureProvider>
  );
}
