import { createSnapshot, OpenFeature } from '@halyard/server';
import type { ReactNode } from 'react';
import { flags } from '../../flags/declared';
import { currentContext } from '../../flags/session';
import { BrowserFlags } from '../browser-flags';

/** The response waits for the user's flags. To send a static shell first, put a `Suspense` above this layout instead. */
export const instant = false;

export default async function ShopLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const context = await currentContext();
  const snapshot = await createSnapshot(OpenFeature.getClient(), flags, context);
  return (
    <BrowserFlags context={context} snapshot={snapshot}>
      {children}
    </BrowserFlags>
  );
}
