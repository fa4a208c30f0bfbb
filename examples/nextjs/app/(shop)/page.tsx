import { getFlag, OpenFeature } from '@halyard/server';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { flags } from '../../flags/declared';
import { currentContext, USERS } from '../../flags/session';
import { signIn, toggleSale } from '../actions';
import { Offer } from '../offer';
import { RefreshButton } from '../refresh-button';

export default async function Page(): Promise<ReactNode> {
  const context = await currentContext();
  const greeting = await getFlag(OpenFeature.getClient(), flags.greeting, context);
  return (
    <main>
      <h1>Halyard with Next.js</h1>
      <section>
        <h2>From a server component</h2>
        <p id="greeting">{greeting}</p>
        <form action={signIn}>
          {USERS.map((user) => (
            <button key={user} type="submit" name="user" value={user} aria-pressed={user === context.targetingKey}>
              {user}
            </button>
          ))}
        </form>
      </section>
      <section>
        <h2>From a client hook</h2>
        <Offer />
        <form action={toggleSale}>
          <button type="submit">Start or end the sale</button>
          <RefreshButton />
        </form>
      </section>
      <nav>
        <Link href="/cart">Cart</Link>
        <Link href="/about">About</Link>
      </nav>
    </main>
  );
}
