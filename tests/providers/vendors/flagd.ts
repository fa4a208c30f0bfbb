import { FlagdWebProvider } from '@openfeature/flagd-web-provider';
import type { Vendor } from '../support/vendor';

export const flagd: Vendor = {
  name: 'flagd',
  readsGlobalContext: true,

  create(url) {
    const { hostname, port, pathname } = new URL(url);
    return new FlagdWebProvider({ host: hostname, port: Number(port), pathPrefix: pathname.slice(1), tls: false });
  },

  protocol({ path, body, response, service, answer }) {
    if (path.endsWith('/ResolveAll')) {
      return answer(body.context?.targetingKey, (stringValue) => ({ flags: { owner: { stringValue } } }));
    }
    if (service.refusesStreams) {
      service.refusedStreams++;
      return response.writeHead(503).end();
    }
    // In the Connect protocol, a message of a stream follows one byte of flags and four of length.
    const message = Buffer.from('{"type":"provider_ready"}');
    response.writeHead(200, { 'content-type': 'application/connect+json' });
    return response.write(Buffer.concat([Buffer.from([0, 0, 0, 0, message.length]), message]));
  },
};
