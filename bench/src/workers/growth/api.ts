import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  type Client,
  createOverrides,
  createSnapshot,
  defineFlags,
  MultiProvider,
  type OpenFeatureAPI,
  OpenFeatureEventEmitter,
  type Provider,
  ProviderEvents,
  watchFlag,
} from '@halyard/web';
import { createOpenFeature } from '@halyard/web/isolated';
import { times, type Work } from './work';

const CHANGED = ProviderEvents.ConfigurationChanged;

/** Every string flag is the user whose context it was last given. */
function provider(name = 'remembering'): Provider & { events: OpenFeatureEventEmitter; tracked: number } {
  let holds = 'nobody';
  return {
    metadata: { name },
    events: new OpenFeatureEventEmitter(),
    tracked: 0,
    async initialize({ targetingKey = 'nobody' } = {}) {
      holds = targetingKey;
    },
    async onContextChange(_, { targetingKey = 'nobody' }) {
      holds = targetingKey;
    },
    track() {
      this.tracked++;
    },
    resolveStringEvaluation: () => ({ value: holds }),
    resolveBooleanEvaluation: () => ({ value: true }),
    resolveNumberEvaluation: () => ({ value: 1 }),
    resolveObjectEvaluation: (_, value) => ({ value }),
  };
}

interface Setting {
  api: OpenFeatureAPI;
  client: Client;
  main: ReturnType<typeof provider>;
}

function onApi(size: number, run: (setting: Setting, size: number) => unknown): Work {
  return {
    size,
    async prepare() {
      const [api, main] = [createOpenFeature(), provider()];
      await api.setProviderAndWait(main);
      const setting = { api, main, client: api.getClient() };
      return (count) => run(setting, count);
    },
  };
}

let lastId = 0;
const fresh = (prefix: string): string => `${prefix}-${++lastId}`;

async function switchUser(api: OpenFeatureAPI, client: Client): Promise<void> {
  const targetingKey = fresh('user');
  await api.setContext({ targetingKey });
  assert.equal(client.getStringValue('user', ''), targetingKey);
}

function domains(providerOf: (setting: Setting) => Provider): Work {
  return onApi(200, async (setting, size) => {
    const { api } = setting;
    const names = times(size, () => fresh('domain'));
    await Promise.all(names.map((name) => api.setProviderAndWait(name, providerOf(setting))));
    await switchUser(api, api.getClient(names[0] as string));
    await Promise.all(names.map((name) => api.clearProvider(name)));
  });
}

/** Adds listeners, has each hear of one change, and removes them in the order given. */
function listening(listen: (setting: Setting, listener: () => void) => () => void, reversed = false): Work {
  return onApi(1000, async (setting, size) => {
    let heard = 0;
    const stops = times(size, () => listen(setting, () => void heard++));
    setting.main.events.emit(CHANGED);
    await nextTurn();
    for (const stop of reversed ? stops.reverse() : stops) stop();
    assert.equal(heard, size);
  });
}

function handle({ client }: Pick<Setting, 'client'>, handler: () => void): () => void {
  client.addHandler(CHANGED, handler);
  return () => client.removeHandler(CHANGED, handler);
}

function hooks(holder: (setting: Setting) => OpenFeatureAPI | Client): Work {
  return onApi(1000, (setting, size) => {
    let ran = 0;
    for (let index = 0; index < size; index++) holder(setting).addHooks({ after: () => void ran++ });
    setting.client.getBooleanValue('flag', false);
    holder(setting).clearHooks();
    assert.equal(ran, size);
  });
}

export const WORK: Record<string, Work> = {
  'domains, a provider each': domains(() => provider()),
  'domains, one provider': domains(({ main }) => main),
  'domains, a context each': onApi(200, async ({ api }, size) => {
    const names = times(size, () => fresh('domain'));
    await Promise.all(names.map((name) => api.setContext(name, { targetingKey: name })));
    await Promise.all(names.map((name) => api.clearContext(name)));
  }),
  clients: onApi(1000, ({ api }, size) =>
    times(size, () => assert.ok(api.getClient(fresh('domain')).getBooleanValue('flag', false))),
  ),
  'handlers, removed oldest first': listening(handle),
  'handlers, removed newest first': listening(handle, true),
  'handlers, a domain each': listening(({ api }, handler) =>
    handle({ client: api.getClient(fresh('domain')) }, handler),
  ),
  'handlers, removed by one signal': onApi(1000, ({ client }, size) => {
    const controller = new AbortController();
    times(size, () => client.addHandler(CHANGED, () => {}, { signal: controller.signal }));
    controller.abort();
    assert.equal(client.getHandlers(CHANGED).length, 0);
  }),
  watchers: onApi(200, async ({ api, client }, size) => {
    let heard = 0;
    const stops = times(size, (index) => watchFlag(client, `flag-${index}`, '').subscribe(() => void heard++));
    await switchUser(api, client);
    for (const stop of stops) stop();
    assert.ok(heard >= size * 2);
  }),
  'onOperation listeners': onApi(1000, async ({ api, client }, size) => {
    const stops = times(size, () => api.onOperation(() => {}));
    await switchUser(api, client);
    for (const stop of stops) stop();
  }),
  'hooks of the API': hooks(({ api }) => api),
  'hooks of a client': hooks(({ client }) => client),
  'context changes in a burst': onApi(500, async ({ api, client }, size) => {
    const changes = times(size, (index) => api.updateContext({ index }));
    await Promise.all([...changes, switchUser(api, client)]);
  }),
  'fields of a context': onApi(1000, async ({ api }, size) => {
    await api.setContext(Object.fromEntries(times(size, (index) => [`field-${index}`, { index }])));
    await api.clearContext();
  }),
  'providers set in a burst': onApi(200, async ({ api, main }, size) => {
    times(size, () => api.setProvider(provider()));
    await api.setProviderAndWait(main);
  }),
  'events tracked during a switch': onApi(100, async ({ api, client, main }, size) => {
    const switched = switchUser(api, client);
    main.tracked = 0;
    times(size, () => client.track('click'));
    await Promise.all([switched, api.whenIdle()]);
    assert.equal(main.tracked, size);
  }),
  'children of a MultiProvider': onApi(50, async ({ api }, size) => {
    await api.setProviderAndWait('multi', new MultiProvider(times(size, () => ({ provider: provider() }))));
    await switchUser(api, api.getClient('multi'));
    await api.clearProvider('multi');
  }),
  'flags of a snapshot': onApi(1000, ({ client }, size) => {
    const flags = defineFlags(Object.fromEntries(times(size, (index) => [`flag-${index}`, { defaultValue: false }])));
    assert.equal(createSnapshot(client, flags).flags.length, size);
  }),
  overrides: onApi(200, ({ api, client }, size) => {
    const overrides = createOverrides();
    api.configure({ overrides });
    const keys = times(size, () => fresh('flag'));
    for (const key of keys) overrides.set(key, false);
    assert.ok(!keys.some((key) => client.getBooleanValue(key, true)));
    for (const key of keys) overrides.delete(key);
  }),
};
