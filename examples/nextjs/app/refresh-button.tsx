'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';

/** Renders the page on the server again, which brings a new snapshot. */
export function RefreshButton(): ReactNode {
  const router = useRouter();
  return (
    <button type="button" onClick={() => router.refresh()}>
      Refresh
    </button>
  );
}
