import { createSnapshot, InMemoryProvider } from '@halyard/server';
import { defineFlags } from '@halyard/web';
import { sdk, serve, user } from './support';

export const flags = defineFlags({ user: { defaultValue: 'default' } });

/** What the server SDK evaluates for a user. By default its one flag names that user. */
export async function snapshotFor(
  id: string,
  values: object = { user: `${id} on the server` },
  declared = flags,
  { configuration = {}, fields = {} } = {},
) {
  const { api, client } = sdk('server');
  await api.configure(configuration).setProviderAndWait(new InMemoryProvider(serve(values)));
  return createSnapshot(client, declared, { ...user(id), ...fields });
}
