'use client';

import { OfrepWebProvider } from '@halyard/ofrep/web';
import { type EvaluationContext, type FlagSnapshot, OpenFeature, OpenFeatureProvider } from '@halyard/react';
import { type ReactNode, useLayoutEffect } from 'react';

interface BrowserFlagsProps {
  context: EvaluationContext;
  snapshot: FlagSnapshot;
  children: ReactNode;
}

/** Gives hooks the snapshot for server rendering and hydration, and live flags after that. */
export function BrowserFlags({ context, snapshot, children }: BrowserFlagsProps): ReactNode {
  // Effects never run on the server, so no user's context gets into state that requests share.
  // Each snapshot gets a provider of its own, which starts from it and so never from older flags.
  useLayoutEffect(() => {
    OpenFeature.setProvider(new OfrepWebProvider({ baseUrl: '/api', snapshot, pollInterval: 2000 }), context);
  }, [context, snapshot]);

  return (
    <OpenFeatureProvider context={context} snapshot={snapshot}>
      {children}
    </OpenFeatureProvider>
  );
}
