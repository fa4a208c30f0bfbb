// Runs on workerd. Each path is a way in which a request can end while work that it began is under way.
import { OfrepProvider } from '@halyard/ofrep/server';
import { MultiProvider, type OpenFeatureAPI, type Provider, withRequestContext } from '@halyard/server';
import { createOpenFeature } from '@halyard/server/isolated';
import { named, served } from './checks';

/** Every address leads to the test's own service. */
const SERVICE = 'http://service.test';

/** Each scenario is set up once per isolate, and gives the function that answers its requests. */
type Scenario = (api: OpenFeatureAPI, url: string) => () => Promise<string>;

const connecting = (url: string): Provider =>
  named('P', { initialize: async () => void (await (await fetch(url)).text()) });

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
    const provider = connecting(url);
    return () => api.setProviderAndWait(provider).then(() => served(api));
  },
  'multi-provider'(api, url) {
    const provider = new MultiProvider([{ provider: connecting(url) }]);
    return () => api.setProviderAndWait(provider).then(() => served(api));
  },
  'new-provider': (api, url) => () => api.setProviderAndWait(connecting(url)).then(() => served(api)),
  replacement: (api, url) => () => api.replaceProvider(connecting(url)).then(() => served(api)),
  /** Each start has a signal, which the next request aborts. */
  abortable: (api, url) => () => {
    const initialize: Provider['initialize'] = async (_context, _domain, options) => void (await fetch(url, options));
    return api.setProviderAndWait(named('P', { abortable: true, initialize })).then(() => served(api));
  },
  close: (api, url) => async () => {
    api.setProvider(named('old', { onClose: connecting(url).initialize as () => Promise<void> }));
    await api.setProviderAndWait(named('P', { initialize: async () => {} }));
    return served(api);
  },
  idle(api, url) {
    api.setProvider(connecting(url));
    return () => api.whenIdle().then(() => served(api));
  },
  /** Nobody waits for the start: requests only evaluate, for as long as they get defaults. */
  unawaited(api, url) {
    api.setProvider(connecting(url));
    return async () => {
      while ((await served(api)) === 'default') await new Promise((resolve) => setTimeout(resolve, 20));
      return served(api);
    };
  },
};

const answerers = new Map<string, () => Promise<string>>();

export default {
  /** `/scenario/wait` answers with a flag. `/scenario/leave` answers as soon as the service has been called. */
  async fetch(request: Request): Promise<Response> {
    const [, name = '', ending] = new URL(request.url).pathname.split('/');
    const { search } = new URL(request.url);
    const id = `${name}-${search.slice(1)}`;
    const answer = answerers.get(id) ?? (SCENARIOS[name] as Scenario)(createOpenFeature(), `${SERVICE}/${id}`);
    answerers.set(id, answer);
    const answered = withRequestContext(() => ({}), answer)(request);
    return ending === 'leave'
      ? new Response(await (await fetch(`${SERVICE}/${id}/called`)).text())
      : new Response(await answered);
  },
};
