import Link from 'next/link';
import type { ReactNode } from 'react';
import { Offer } from '../../offer';

export default function Cart(): ReactNode {
  return (
    <main>
      <h1>Your cart</h1>
      <section>
        <Offer />
      </section>
      <nav>
        <Link href="/">Home</Link>
      </nav>
    </main>
  );
}
