import { OfrepWebProvider, type OfrepWebProviderOptions } from '@halyard/ofrep/web';
import { ProviderEvents } from '@halyard/web';
import { createOpenFeature } from '@halyard/web/isolated';
import { onTestFinished, vi } from 'vitest';

export const user = (targetingKey: string, rest = {}) => ({ targetingKey, ...rest });

export const silentLogger = () => ({ error: vi.fn(), warn: vi.fn(), info: vi.fn(), debug: vi.fn() });

/** A page with the provider, not yet set. `sent` counts requests as they leave, with no wait for the network. */
export function createApp(options: OfrepWebProviderOptions, domain = '') {
  const api = createOpenFeature();
  const sent = vi.fn((url: string, init: RequestInit) => fetch(url, init));
  const provider = new OfrepWebProvider({ fetch: sent, ...options });
  const client = domain ? api.getClient(domain) : api.getClient();
  const events: string[] = [];
  const changes: unknown[] = [];
  const logger = silentLogger();
  api.setLogger(logger);
  for (const [name, event] of Object.entries(ProviderEvents)) api.addHandler(event, () => events.push(name));
  api.addHandler(ProviderEvents.ConfigurationChanged, (details) => changes.push(details?.flagsChanged));
  onTestFinished(() => api.close());
  return {
    api,
    provider,
    client,
    events,
    changes,
    sent,
    logger,
    start: (context = user('a')) =>
      domain ? api.setProviderAndWait(domain, provider, context) : api.setProviderAndWait(provider, context),
    owner: () => client.getStringDetails('owner', 'default'),
    status: () => client.providerStatus,
  };
}

/** A page whose provider has started for user a. */
export async function startApp(options: OfrepWebProviderOptions, context = user('a')) {
  const app = createApp(options);
  await app.start(context);
  return app;
}

/** Web Storage in memory, with a quota in characters. */
export class MemoryStorage {
  items = new Map<string, string>();
  quota = Number.POSITIVE_INFINITY;

  get length() {
    return this.items.size;
  }

  get entryKeys() {
    return [...this.items.keys()].filter((key) => /\.[0-9a-f]{64}$/.test(key));
  }

  /** Whose flags it holds. */
  get owners() {
    return this.entryKeys.map((key) => JSON.parse(this.getItem(key) as string).data.flags[0].value).sort();
  }

  get text() {
    return [...this.items].join();
  }

  key = (position: number) => [...this.items.keys()][position] ?? null;
  getItem = (key: string) => this.items.get(key) ?? null;
  removeItem = (key: string) => void this.items.delete(key);
  setItem = (key: string, value: string) => {
    const size = [...new Map(this.items).set(key, value).values()].join('').length;
    if (size > this.quota) throw new DOMException('The quota has been exceeded.', 'QuotaExceededError');
    this.items.set(key, value);
  };
}

/** Stands in for a browser's `window` and `document`. */
export function stubPage(localStorage?: MemoryStorage) {
  const window = Object.assign(new EventTarget(), { localStorage });
  const document = Object.assign(new EventTarget(), { visibilityState: 'visible' });
  vi.stubGlobal('window', window);
  vi.stubGlobal('document', document);
  onTestFinished(() => {
    vi.unstubAllGlobals();
  });
  const become = (visibilityState: string) => {
    document.visibilityState = visibilityState;
    document.dispatchEvent(new Event('visibilitychange'));
  };
  const fire = (event: string) => window.dispatchEvent(new Event(event));
  return { window, fire, hide: () => become('hidden'), show: () => become('visible') };
}
