// Runs on workerd. GET /checks answers the outcomes as JSON; any other request is a user's.
import { MultiProvider, OpenFeature, type Provider, withRequestContext } from '@halyard/server';
import { createOpenFeature } from '@halyard/server/isolated';
import { CHECKS, checkTransactionContext, named, nextTurn, runChecks, same, served } from './checks';

/** Set by the bundler: whether this Worker has Node's modules. */
declare const NODE_COMPAT: boolean;

// workerd refuses timers and randomness out here, so the SDK must need neither to set a provider or a context.
const early = createOpenFeature().setContext({ targetingKey: 'user-a' });
const quick = (name: string): Provider => named(name, { initialize: async () => {} });
early.setProvider(quick('P'));
await early.setProviderAndWait('multi', new MultiProvider([{ provider: quick('child') }]));
await early.replaceProvider('swapped', quick('R'));

const provider = named('P', { initialize: () => new Promise((resolve) => setTimeout(resolve, 200)) });

/** The first request starts the provider, and those that arrive meanwhile wait for it. */
async function answer(_request: Request): Promise<Response> {
  await OpenFeature.setProviderAndWait(provider);
  return new Response(await served(OpenFeature));
}

const wrap = (): ((request: Request) => Promise<Response>) =>
  withRequestContext((request) => ({ targetingKey: request.headers.get('x-user') }), answer);

const forUser = NODE_COMPAT ? wrap() : answer;

async function checkGlobalScope(): Promise<void> {
  same(await served(early), 'P for user-a');
  same(await early.getClient('multi').getStringValue('any', 'default'), 'child for user-a');
  same(await early.getClient('swapped').getStringValue('any', 'default'), 'R for user-a');
  await early.replaceProvider(named('Q', { initialize: nextTurn }));
  same(await served(early), 'Q for user-a');
}

async function checkRefusal(): Promise<void> {
  same('process' in globalThis, false);
  const message = await Promise.resolve().then(wrap).catch(String);
  same(/enable nodejs_compat/.test(String(message)), true);
}

export default {
  async fetch(request: Request): Promise<Response> {
    if (new URL(request.url).pathname !== '/checks') return forUser(request);
    const context = NODE_COMPAT ? 'transaction context' : 'transaction context is refused';
    return Response.json(
      await runChecks({
        ...CHECKS,
        'global scope': checkGlobalScope,
        [context]: NODE_COMPAT ? checkTransactionContext : checkRefusal,
      }),
    );
  },
};
