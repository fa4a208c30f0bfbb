// What the providers need of a page, beyond the jsdom environment that each test file asks for.
import { beforeEach, vi } from 'vitest';
import { WebSocket } from 'ws';

// jsdom's WebSocket mixes its own Event with Node's, and throws when it opens.
globalThis.WebSocket = class extends WebSocket {
  constructor(url) {
    super(url);
    // In a browser, an error that nobody listens for is no crash.
    this.on('error', () => {});
  }
};

beforeEach(() => {
  // The failures that these tests cause are logged, by the SDKs and by the vendors' clients.
  for (const level of ['warn', 'error']) vi.spyOn(console, level).mockImplementation(() => {});
});
