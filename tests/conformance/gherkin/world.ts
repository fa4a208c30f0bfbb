import * as server from '@halyard/server';
import { createOpenFeature as createServer } from '@halyard/server/isolated';
import * as web from '@halyard/web';
import { createOpenFeature as createWeb } from '@halyard/web/isolated';
import { TEST_FLAGS } from './test-flags';

export type Side = 'web' | 'server';

/** What the steps of one scenario share: an API instance of its own, and the evaluation that is being described. */
export class World {
  api;
  client;
  flag = { type: 'Boolean', key: 'boolean-flag', fallback: false as unknown };
  /** The evaluation's context: an argument on the server, and the global context on the web. */
  context: Record<string, unknown> = {};
  original?: unknown;
  transaction = {};
  levels: string[] = [];
  options = {};
  /** Each run of a hook's stage, as `[hook, stage, the stage's second argument]`. */
  hookRuns = [];
  /** The context that the provider last got. */
  received;
  details;
  /** Whether the last evaluation returned before it had a result. */
  deferred = false;

  /** @param caching Whether the provider marks repeated answers as CACHED. The SDK caches nothing itself. */
  constructor(
    readonly side: Side,
    readonly caching: boolean,
  ) {
    this.api = side === 'web' ? createWeb() : createServer();
    this.client = this.api.getClient();
    this.api.setTransactionContextPropagator?.(new server.AsyncLocalStorageTransactionContextPropagator());
  }

  /** Sets the SDK's in-memory provider, and brings it to a status. */
  async provide(status: string) {
    const provider = new (this.side === 'web' ? web : server).InMemoryProvider(TEST_FLAGS);
    const asked = new Set();
    for (const method of ['resolveBooleanEvaluation', 'resolveStringEvaluation']) {
      const resolve = provider[method].bind(provider);
      provider[method] = (key, fallback, context) => {
        const cached = this.caching && asked.has(key);
        const mark = (answer) => (cached ? { ...answer, reason: 'CACHED' } : answer);
        const answer = resolve(key, fallback, context);
        this.received = context;
        asked.add(key);
        return this.side === 'web' ? mark(answer) : answer.then(mark);
      };
    }
    const failure = { error: new Error('down'), fatal: new web.ProviderFatalError('down for good') }[status];
    provider.initialize = () =>
      new Promise((resolve, reject) => {
        if (failure) reject(failure);
        else if (status !== 'not ready') resolve();
      });
    if (status === 'not ready') this.api.setProvider(provider);
    else await this.api.setProviderAndWait(provider).catch((error) => error === failure || Promise.reject(error));
    if (status === 'stale') provider.events.emit('PROVIDER_STALE');
  }

  hook(name: string) {
    const stage = (kind: string) => [kind, (_, second) => void this.hookRuns.push([name, kind, second])];
    return Object.fromEntries(['before', 'after', 'error', 'finally'].map(stage));
  }

  async addEntry(level: string, entry: object) {
    const add = {
      API: () => this.api.updateContext(entry),
      Transaction: () => Object.assign(this.transaction, entry),
      Client: () => this.client.setContext({ ...this.client.getContext(), ...entry }),
      Invocation: () => Object.assign(this.context, entry),
      'Before Hooks': () => this.client.addHooks({ before: () => entry }),
    };
    await add[level]();
  }

  async evaluate() {
    const { api, client, context, options } = this;
    const { type, key, fallback } = this.flag;
    const method = `get${type}Details`;
    let result;
    if (this.side === 'web') {
      if (Object.keys(context).length) await api.setContext(context);
      result = client[method](key, fallback, options);
    } else {
      api.setTransactionContext(this.transaction, () => {
        result = client[method](key, fallback, context, options);
      });
    }
    this.deferred = result instanceof Promise;
    this.details = await result;
  }
}
