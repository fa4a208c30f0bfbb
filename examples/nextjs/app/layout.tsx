import './styles.css';
import { createSnapshot, OpenFeature } from '@halyard/server';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { flags } from '../flags/declared';
import { currentContext } from '../flags/session';
import { BrowserFlags } from './browser-flags';

export const metadata: Metadata = { title: 'Halyard with Next.js', icons: 'data:,' };

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const context = await currentContext();
  const snapshot = await createSnapshot(OpenFeature.getClient(), flags, context);
  return (
    <html lang="en">
      <body>
        <BrowserFlags context={context} snapshot={snapshot}>
          {children}
        </BrowserFlags>
      </body>
    </html>
  );
}
