'use client';

import { useFlag, useOpenFeatureClientStatus } from '@halyard/react';
import type { ReactNode } from 'react';
import { flags } from '../flags/declared';

export function Offer(): ReactNode {
  const { value: discount } = useFlag(flags.discount);
  const { value: sale } = useFlag(flags.sale);
  const status = useOpenFeatureClientStatus();
  return (
    <>
      <p id="offer">{`${discount}% off${sale ? ', and free delivery during the sale' : ''}`}</p>
      <small>
        The browser’s provider is <code id="status">{status}</code>
      </small>
    </>
  );
}
