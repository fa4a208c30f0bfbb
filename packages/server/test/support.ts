import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished, vi } from 'vitest';
import { sdk } from '../../core/test/support/sdk';

export const never = () => new Promise(() => {});

/** A provider with one resolver, which is a spy, for every type. */
export function answering(answer, name = 'P') {
  const resolve = vi.fn(async (key, fallback, context) => ({ value: await answer(key, context, fallback) }));
  return {
    metadata: { name },
    resolve,
    resolveBooleanEvaluation: resolve,
    resolveStringEvaluation: resolve,
    resolveNumberEvaluation: resolve,
    resolveObjectEvaluation: resolve,
  };
}

/** A fresh API instance whose provider has started. */
export async function serving(answer, configuration = {}) {
  const setup = sdk('server');
  const provider = answering(answer);
  await setup.api.configure(configuration).setProviderAndWait(provider);
  return { ...setup, provider };
}

/** The address of a server on loopback, which lasts as long as the test. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
