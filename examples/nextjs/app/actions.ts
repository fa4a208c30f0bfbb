'use server';

import { getFlag, OpenFeature } from '@halyard/server';
import { cookies } from 'next/headers';
import { flags } from '../flags/declared';
import { createProvider } from '../flags/provider';

export async function signIn(form: FormData): Promise<void> {
  (await cookies()).set('user', String(form.get('user')), { httpOnly: true, sameSite: 'lax' });
}

/** Stands in for a change in your vendor's dashboard. It renders nothing anew: browsers find out by polling. */
export async function toggleSale(): Promise<void> {
  const sale = await getFlag(OpenFeature.getClient(), flags.sale);
  await OpenFeature.replaceProvider(createProvider({ sale: !sale }));
}
