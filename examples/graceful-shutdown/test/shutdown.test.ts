import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

async function startServer(env = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'halyard-shutdown-'));
  const file = join(folder, 'events.jsonl');
  const child = spawn(process.execPath, ['--import', 'tsx', 'src/main.ts'], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, PORT: '0', EVENTS_FILE: file, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => {
    child.kill('SIGKILL');
    rmSync(folder, { recursive: true });
  });
  const exited = once(child, 'exit');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const [url] = (await lines.next()).value.match(/http:\S+/);

  return {
    exited,
    /** Resolves once the server is handling the order, which stays open until `finish`. */
    async beginOrder(user) {
      const outgoing = request(url, { method: 'POST', headers: { 'x-user-id': user, expect: '100-continue' } });
      const answer = once(outgoing, 'response').then(
        ([response]) => text(response),
        (error) => error.code,
      );
      await once(outgoing, 'continue');
      return { answer, finish: () => outgoing.end('order') && answer };
    },
    async terminate() {
      child.kill('SIGTERM');
      expect((await lines.next()).value).toBe('Finishing requests');
    },
    flushed: () => (existsSync(file) ? readFileSync(file, 'utf8').match(/user-\w/g) : []),
  };
}

test('on SIGTERM the open request gets its flag, then the provider flushes, then the process ends', async () => {
  const server = await startServer();
  const [early, late] = [await server.beginOrder('user-a'), await server.beginOrder('user-b')];
  await early.finish();

  await server.terminate();
  expect(server.flushed()).toEqual([]);

  expect(await late.finish()).toBe('Thank you\n');
  expect(await server.exited).toEqual([0, null]);
  expect(server.flushed()).toEqual(['user-a', 'user-b']);
});

test('a request that never ends is cut after the grace period, and the provider still flushes', async () => {
  const server = await startServer({ GRACE_MS: '50' });
  await (await server.beginOrder('user-a')).finish();
  const stuck = await server.beginOrder('user-b');

  await server.terminate();

  expect(await stuck.answer).toBe('ECONNRESET');
  expect(await server.exited).toEqual([0, null]);
  expect(server.flushed()).toEqual(['user-a']);
});
