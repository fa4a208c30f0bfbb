// Runs on Node, Bun and Deno, which each resolve the built package themselves. Prints the outcomes as JSON.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { OpenFeature, withRequestContext } from '@halyard/server';
import { CHECKS, checkTransactionContext, checkUsers, named, runChecks, same, served } from './checks';

const outcomes = await runChecks({
  ...CHECKS,
  'transaction context': checkTransactionContext,

  async 'node:http'() {
    OpenFeature.setProvider(named('P'));
    const server = createServer(
      withRequestContext(
        (req) => ({ targetingKey: String(req.headers['x-user']) }),
        (req, res) => req.on('end', async () => res.end(await served(OpenFeature))).resume(),
      ),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    try {
      await checkUsers(async (init) => (await fetch(url, init)).text());
    } finally {
      server.close();
      server.closeAllConnections();
    }
  },

  async require() {
    same(createRequire(import.meta.url)('@halyard/server').OpenFeature === OpenFeature, true);
  },
});

// The process has to end by itself.
console.log(JSON.stringify(outcomes));
