import type { IncomingMessage, ServerResponse } from 'node:http';
import { OperationQueue } from '@halyard/core';
import { AsyncLocalStorageTransactionContextPropagator, OpenFeature, type Provider } from '@halyard/server';
import { type FlagdCore, listenOnLoopback } from '@halyard-examples/flag-service';
import { expectedReadings, type Reading, readFlag, type Served } from './readings';
import { USERS, type User } from './users';

/** The server application: one handler gets a request from every user at once. */
export async function serveUsers(provider: Provider, flags: FlagdCore): Promise<Served[]> {
  const client = OpenFeature.getClient();

  function handle(request: IncomingMessage, response: ServerResponse): void {
    const user = USERS.find(({ targetingKey }) => request.url === `/${targetingKey}`);
    if (!user) return void response.writeHead(404).end();
    // No evaluation below is given a context: the user travels with the request.
    OpenFeature.setTransactionContext(user, async () => response.end(JSON.stringify(await readFlags(user))));
  }

  function readFlags(user: User): Promise<Reading[]> {
    // Each flag is a request, and a file may hold thousands. The service shares this process, so few run at once.
    const queue = new OperationQueue({ concurrency: 2 });
    return Promise.all(expectedReadings(flags, user).map((like) => queue.run(() => readFlag(client, like))));
  }

  const server = await listenOnLoopback(handle);
  try {
    OpenFeature.setTransactionContextPropagator(new AsyncLocalStorageTransactionContextPropagator());
    await OpenFeature.setProviderAndWait(provider);
    return await Promise.all(
      USERS.map(async (user) => {
        const response = await fetch(`${server.url}/${user.targetingKey}`);
        return { user, readings: (await response.json()) as Reading[] };
      }),
    );
  } finally {
    await OpenFeature.clearProvider();
    await server.close();
  }
}
