import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hashContext } from '../../src/flags/context-hash';
import { sha256 } from '../../src/support/sha256';

const nodeSha256 = (data) => createHash('sha256').update(data).digest('hex');

test("SHA-256 agrees with Node's at every length around the ends of blocks, and on a long input", () => {
  for (const length of [...Array(260).keys(), 1_000_003]) {
    const bytes = Uint8Array.from({ length }, (_, index) => index * 167 + length);
    expect(sha256(bytes)).toBe(nodeSha256(bytes));
  }
});

test.each([
  ['with', globalThis.TextEncoder],
  ['without', undefined],
])('any text has the same hash %s a TextEncoder', (_, encoder) => {
  vi.stubGlobal('TextEncoder', encoder);
  onTestFinished(() => void vi.unstubAllGlobals());
  const unit = fc.oneof(fc.string({ unit: 'binary', maxLength: 2 }), fc.constantFrom('\ud800', '\udc00', '%41', '\0'));
  const property = fc.property(fc.string({ unit }), (name) => {
    expect(hashContext({ name })).toBe(nodeSha256(JSON.stringify({ name })));
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});
