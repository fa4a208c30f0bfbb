// Vendors' clients default to their vendors' addresses. With this guard in place, a connection to anything but a
// stand-in is refused before its name is looked up, and fails the test.
import { Socket } from 'node:net';
import { afterEach, expect } from 'vitest';

const standIns = new Set<string>();
const refused: string[] = [];

export const allow = (port: number) => void standIns.add(`127.0.0.1:${port}`);

/** The addresses that were refused since the last call. */
export const takeRefused = () => refused.splice(0);

const connect = Socket.prototype.connect;

// fetch, XMLHttpRequest and WebSocket all end up here, with or without TLS.
Socket.prototype.connect = function (...args) {
  const [target, host] = args.flat();
  const options = typeof target === 'object' ? target : { port: target, host };
  const address = options.path || `${options.host}:${options.port}`;
  if (standIns.has(address)) return connect.apply(this, args);
  refused.push(address);
  process.nextTick(() => this.destroy(new Error(`${address} is not a stand-in of this test.`)));
  return this;
};

afterEach(() => expect(takeRefused(), 'addresses that are not stand-ins').toEqual([]));
