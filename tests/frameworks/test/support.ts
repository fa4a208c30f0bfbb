import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { InMemoryProvider } from '@halyard/server';
import { createOpenFeature } from '@halyard/server/isolated';
import { onTestFinished } from 'vitest';

/** An API instance whose one flag is the targeting key that its provider was given. */
export function echoingApi(api = createOpenFeature()) {
  const errors: string[] = [];
  const provider = Object.assign(new InMemoryProvider(), {
    resolveStringEvaluation: async (_key, _default, context) => ({ value: context.targetingKey ?? 'nobody' }),
  });
  api.setLogger({ error: (message) => errors.push(message), warn() {}, info() {}, debug() {} }).setProvider(provider);
  const client = api.getClient();
  return { api, errors, whoAmI: () => client.getStringValue('user', 'default') };
}

/** Serves on loopback until the test ends. `post` sends a JSON body over kept-alive connections. */
export async function listen(server) {
  const agent = new Agent({ keepAlive: true });
  const seen = { connections: 0 };
  server.on('connection', () => seen.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    agent.destroy();
    server.closeAllConnections();
    server.close();
  });
  const { port } = server.address();

  /** A late body is sent only once the server has dispatched the request, so it arrives from the connection. */
  async function post(path: string, user: string, { lateBody = false } = {}) {
    const headers = { 'x-user': user, 'content-type': 'application/json', ...(lateBody && { expect: '100-continue' }) };
    const outgoing = request({ host: '127.0.0.1', port, path, method: 'POST', agent, headers });
    const send = () => outgoing.end(JSON.stringify({ user }));
    if (lateBody) outgoing.once('continue', send);
    else send();
    const [response] = await once(outgoing, 'response');
    return { status: response.statusCode, body: await text(response) };
  }
  return { port, post, seen };
}
