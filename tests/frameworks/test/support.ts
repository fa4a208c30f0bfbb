import { once } from 'node:events';
import { connect } from 'node:net';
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

/** Serves on loopback until the test ends, and returns a function that opens a connection. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return () => connection(server.address().port);
}

export function head(path: string, user: string, length = 0, more = '') {
  return `POST ${path} HTTP/1.1\r\nHost: a\r\nX-User: ${user}\r\nContent-Length: ${length}\r\n${more}\r\n`;
}

/** One kept-alive connection. It speaks HTTP itself, so that the test decides when a body is sent, and on which. */
function connection(port: number) {
  const socket = connect({ host: '127.0.0.1', port, noDelay: true }).setEncoding('utf8');
  let received = '';
  let pending;
  socket.on('error', (error) => pending?.reject(error));
  socket.on('data', (chunk) => {
    if (!pending) return;
    received += chunk;
    if (received === 'HTTP/1.1 100 Continue\r\n\r\n') {
      received = '';
      socket.write(pending.json);
    }
    const [, status, length, body] = /^HTTP\/1.1 (\d+).*?content-length: (\d+).*?\r\n\r\n(.*)$/is.exec(received) ?? [];
    if (!status || body.length < Number(length)) return;
    received = '';
    pending.resolve({ status: Number(status), body });
  });

  /** A late body is sent only once the server has dispatched the request, so it arrives from the connection. */
  function post(path: string, user: string, { lateBody = false } = {}) {
    const json = JSON.stringify({ user });
    const headers = `Content-Type: application/json\r\n${lateBody ? 'Expect: 100-continue\r\n' : ''}`;
    socket.write(head(path, user, json.length, headers) + (lateBody ? '' : json));
    return new Promise((resolve, reject) => {
      pending = { json, resolve, reject };
    });
  }
  return { socket, post };
}
