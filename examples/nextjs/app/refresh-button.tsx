'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useTransition } from 'react';

/** Renders the page on the server again, which brings a new snapshot. */
export function RefreshButton(): ReactNode {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  return (
    <button type="button" name="refresh" onClick={() => startTransition(() => router.refresh())}>
      {pending ? 'Refreshing…' : 'Refresh'}
    </button>
  );
}
