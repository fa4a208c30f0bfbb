'use client';

import { useFlag } from '@halyard/react';
import type { ReactNode } from 'react';
import { flags } from '../../flags/declared';

export function Sale(): ReactNode {
  const { value, isError } = useFlag(flags.sale);
  return <p id="sale">{isError ? 'Ask us about sales' : value ? 'The sale is on' : 'No sale today'}</p>;
}
