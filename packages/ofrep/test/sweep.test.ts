import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MemoryStorage, startApp, user } from './support/app';
import { freezeTime, pass, settle } from './support/time';

const DAY = 86_400_000;

const bare = ({ getItem, setItem, removeItem }: MemoryStorage) => ({ getItem, setItem, removeItem });

async function visit(storage, cacheKey: string, options = {}) {
  const app = await startApp(
    { storage, cacheKey, load: () => ({ flags: { owner: cacheKey } }), ...options },
    user('a'),
  );
  await settle();
  await app.api.close();
}

describe.each([
  ['Web Storage', (memory: MemoryStorage) => memory],
  ['AsyncStorage', (memory: MemoryStorage) => ({ ...bare(memory), getAllKeys: async () => [...memory.items.keys()] })],
  ['a storage that cannot list its keys', bare],
])('in %s', (_, wrap) => {
  function start() {
    freezeTime('2026-01-01T00:00:00Z');
    const memory = new MemoryStorage();
    return { memory, storage: wrap(memory) };
  }

  test('a cacheKey for each deployment does not make it grow', async () => {
    const { memory, storage } = start();
    const sizes: number[] = [];
    memory.setItem('draft', 'text');
    for (const release of ['v1', 'v2', 'v3', 'v4', 'v5']) {
      await visit(storage, release);
      sizes.push(memory.length);
      await pass(4 * DAY);
    }
    expect(memory.owners).toEqual(['v4', 'v5']);
    expect(new Set(sizes.slice(1)).size).toBe(1);
    expect(memory.getItem('draft')).toBe('text');
  });

  test("each key's entries last for its own cacheTtl", async () => {
    const { memory, storage } = start();
    await visit(storage, 'brief', { cacheTtl: 1000 });
    await visit(storage, 'usual');
    await visit(storage, 'endless', { cacheTtl: Number.POSITIVE_INFINITY });
    await pass(1000);
    await visit(storage, 'other', { cacheTtl: 10 });
    expect(memory.owners).toEqual(['endless', 'other', 'usual']);
    await pass(400 * DAY);
    await visit(storage, 'last');
    expect(memory.owners).toEqual(['endless', 'last']);
  });
});

test.each([
  ['storage-v1.json', 7],
  ['storage-v1-ttl.json', 30],
])('the entries of %s stay for %i days under another key', async (file, days) => {
  freezeTime('2026-01-01T00:00:00Z');
  const storage = new MemoryStorage();
  const fixture = JSON.parse(readFileSync(new URL(`fixtures/${file}`, import.meta.url), 'utf8'));
  for (const [key, value] of Object.entries(fixture)) storage.setItem(key, JSON.stringify(value));
  await pass(days * DAY - 1);
  await visit(storage, 'new');
  expect(storage.owners).toEqual(['dark', 'new']);
  await pass(1);
  await visit(storage, 'new');
  expect([storage.owners, storage.length]).toEqual([['new'], 2]);
});

test('an expired entry that its index has lost goes too, and one of a later version stays', async () => {
  freezeTime();
  const storage = new MemoryStorage();
  await visit(storage, 'lost');
  storage.removeItem([...storage.items.keys()].find((key) => key.endsWith('index')) as string);
  const later = `halyard.ofrep.${'0'.repeat(16)}.${'0'.repeat(64)}`;
  storage.setItem(later, JSON.stringify({ version: 2, savedAt: 0, data: { flags: [{ value: 'later' }] } }));
  await pass(7 * DAY);
  await visit(storage, 'new');
  expect(storage.owners).toEqual(['later', 'new']);
});
