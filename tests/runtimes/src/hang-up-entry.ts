// Runs on workerd. Each path is a way in which a request can end while work that it began is under way.
import { OfrepProvider } from '@halyard/ofrep/server';
import { MultiProvider, type OpenFeatureAPI, type Provider, withRequestContext } from '@halyard/server';
import { createOpenFeature } from '@halyard/server/isolated';
import { named, same, served } from './checks';

/** Every address leads to the test's own service. */
const SERVICE = 'http://service.test';

/** Each scenario is set up once per isolate, and gives the function that answers its requests. */
type Scenario = (api: OpenFeatureAPI, url: string) => () => Promise<string>;

/** Its start fails if it finds itself in the context of any request but the one that made the provider. */
function connecting(api: OpenFeatureAPI, url: string): Provider {
  const maker = api.getTransactionContext().request;
  return named('P', {
    async initialize() {
      if (maker) same(api.getTransactionContext().request ?? maker, maker);
      await (await fetch(url)).text();
    },
  });
}

const SCENARIOS: Record<string, Scenario> = {
  evaluation(api, baseUrl) {
    api.setProvider(new OfrepProvider({ baseUrl }));
    return () => served(api);
  },
  bulk(api, baseUrl) {
    api.setProvider(new OfrepProvider({ baseUrl, bulk: true }));
    return async () => (await Promise.all([served(api), served(api), served(api)]))[2];
  },
  start(api, url) {
    const provider = connecting(api, url);
    return () => api.setProviderAndWait(provider).then(() => served(api));
  },
  'multi-provider'(api, url) {
    const provider = new MultiProvider([{ provider: connecting(api, url) }]);
    return () => api.setProviderAndWait(provider).then(() => served(api));
  },
  'new-provider': (api, url) => () => api.setProviderAndWait(connecting(api, url)).then(() => served(api)),
  replacement: (api, url) => () => api.replaceProvider(connecting(api, url)).then(() => served(api)),
  /** Each start has a signal, which the next request aborts. */
  abortable: (api, url) => () => {
    const initialize: Provider['initialize'] = async (_context, _domain, options) => void (await fetch(url, options));
    return api.setProviderAndWait(named('P', { abortable: true, initialize })).then(() => served(api));
  },
  close: (api, url) => async () => {
    api.setProvider(named('old', { onClose: connecting(api, url).initialize as () => Promise<void> }));
    await api.setProviderAndWait(named('P', { initialize: async () => {} }));
    return served(api);
  },
  idle(api, url) {
    api.setProvider(connecting(api, url));
    return () => api.whenIdle().then(() => served(api));
  },
  /** Nobody waits for the start: requests only evaluate, for as long as they get defaults. */
  unawaited(api, url) {
    api.setProvider(connecting(api, url));
    return async () => {
      while ((await served(api)) === 'default') await new Promise((resolve) => setTimeout(resolve, 20));
      return served(api);
    };
  },
};

type Handler = (request: Request) => Promise<string>;

const handlers = new Map<string, Handler>();
let requests = 0;

function createHandler(name: string, id: string): Handler {
  const api = createOpenFeature();
  const answer = (SCENARIOS[name] as Scenario)(api, `${SERVICE}/${id}`);
  return withRequestContext(() => ({ request: ++requests }), answer, { api });
}

export default {
  /** `/scenario/wait` answers with a flag. `/scenario/leave` answers as soon as the service has been called. */
  async fetch(request: Request): Promise<Response> {
    const { pathname, search } = new URL(request.url);
    const [, name = '', ending] = pathname.split('/');
    const id = `${name}-${search.slice(1)}`;
    const handler = handlers.get(id) ?? createHandler(name, id);
    handlers.set(id, handler);
    const answered = handler(request);
    if (ending !== 'leave') return new Response(await answered);
    return new Response(await (await fetch(`${SERVICE}/${id}/called`)).text());
  },
};
