import type { ReactNode } from 'react';

export interface Product {
  readonly name: string;
  readonly price: number;
  /** Shapes for a 64 by 64 picture. */
  readonly art: ReactNode;
}

const NAVY = '#16324f';
const BRASS = '#d9a441';
const RED = '#d9553b';

export const LIFEBUOY: Product = {
  name: 'Lifebuoy',
  price: 60,
  art: (
    <g fill="none">
      <circle cx="32" cy="32" r="27" stroke={BRASS} strokeWidth="2" />
      <circle cx="32" cy="32" r="18" stroke={NAVY} strokeWidth="15" />
      <circle cx="32" cy="32" r="18" stroke="#fff" strokeWidth="12" />
      <circle cx="32" cy="32" r="18" stroke={RED} strokeWidth="12" pathLength="8" strokeDasharray="1" />
    </g>
  ),
};

export const LANTERN: Product = {
  name: 'Lantern',
  price: 90,
  art: (
    <g stroke={NAVY} strokeWidth="1.5" strokeLinejoin="round">
      <circle cx="32" cy="10" r="6" fill="none" strokeWidth="2" />
      <path d="M22 23c-6 8-6 19 0 28h20c6-9 6-20 0-28z" fill="#fff3c9" />
      <path d="M32 29c7 8 6 15 0 15s-7-7 0-15z" fill={RED} stroke="none" />
      <path d="M26 14h12l6 9H20zM20 51h24l2 8H18z" fill={BRASS} />
    </g>
  ),
};

export const ANCHOR: Product = {
  name: 'Anchor',
  price: 140,
  art: (
    <g fill="none" stroke={NAVY} strokeWidth="4" strokeLinecap="round" strokeLinejoin="round">
      <path d="M32 17v40M11 39c2 12 11 18 21 18s19-6 21-18M7 44l4-6 7 3M57 44l-4-6-7 3" />
      <circle cx="32" cy="11" r="5" />
      <path d="M21 25h22" stroke={BRASS} strokeWidth="5" />
    </g>
  ),
};

export const COMPASS: Product = {
  name: 'Compass',
  price: 120,
  art: (
    <g stroke={NAVY} strokeWidth="1.5" strokeLinejoin="round">
      <circle cx="32" cy="32" r="26" fill={BRASS} />
      <circle cx="32" cy="32" r="21" fill="#fff" />
      <path d="M32 11v4M32 49v4M11 32h4M49 32h4" />
      <path d="M43 19l-7 16-8-6z" fill={RED} />
      <path d="M21 45l7-16 8 6z" fill={NAVY} />
    </g>
  ),
};
