import type { FlagStorage } from './options';
import {
  DEFAULT_TTL,
  KEY_PREFIX,
  readDirectory,
  readEntry,
  readIndex,
  writeDirectory,
  writeIndex,
} from './stored-format';

// A new `cacheKey` or `baseUrl` leaves the old one's entries behind, and no provider would ever look at them again.

/** Names the services in a storage that cannot list its keys. */
const DIRECTORY = `${KEY_PREFIX}services`;

const OUR_KEY = /^halyard\.ofrep\.([0-9a-f]{16})\.(index|[0-9a-f]{64})$/;

/** Every key in Web Storage or AsyncStorage, or `undefined` for a storage that cannot tell. */
export async function keysOf(storage: FlagStorage): Promise<readonly string[] | undefined> {
  const listable = storage as Partial<Pick<Storage, 'key' | 'length'>> & { getAllKeys?(): Promise<string[]> };
  if (!listable.key) return listable.getAllKeys?.();
  const { length } = listable;
  if (typeof length !== 'number') return undefined;
  return Array.from({ length }, (_, position) => `${listable.key?.(position)}`);
}

/**
 * Removes the expired entries of every service.
 *
 * @param own The service that is about to write.
 * @param ownTtl Its `cacheTtl`.
 */
export async function sweep(storage: FlagStorage, own: string, ownTtl: number): Promise<void> {
  const keys = await keysOf(storage);
  const listed = keys ? [] : readDirectory(await storage.getItem(DIRECTORY));
  const services = new Map<string, string[]>(listed.map((service) => [service, []]));
  for (const key of keys ?? []) {
    const [, service, id] = OUR_KEY.exec(key) ?? [];
    if (service && id) services.set(service, [...(services.get(service) ?? []), id]);
  }
  const remaining = new Set([own]);
  for (const [service, ids] of services) {
    if (await sweepService(storage, service, ids, ownTtl, service === own)) remaining.add(service);
  }
  if (!keys) await storage.setItem(DIRECTORY, writeDirectory([...remaining]));
}

/** Takes a service that has stored nothing out of the directory. */
export async function unlist(storage: FlagStorage, service: string): Promise<void> {
  const others = readDirectory(await storage.getItem(DIRECTORY)).filter((each) => each !== service);
  await (others.length ? storage.setItem(DIRECTORY, writeDirectory(others)) : storage.removeItem(DIRECTORY));
}

/** Tells whether the service still has entries. */
async function sweepService(
  storage: FlagStorage,
  service: string,
  ids: readonly string[],
  ownTtl: number,
  isOwn: boolean,
): Promise<boolean> {
  const prefix = `${KEY_PREFIX}${service}.`;
  const index = readIndex(await storage.getItem(`${prefix}index`));
  // An index that states no time may be an earlier deployment's of this same application.
  const ttl = isOwn ? ownTtl : (index.ttl ?? Math.max(ownTtl, DEFAULT_TTL));
  const isExpired = ({ savedAt }: { savedAt: number }): boolean => Date.now() - savedAt >= ttl;
  // Two tabs that write at once can lose each other's listings.
  for (const id of ids.filter((each) => each !== 'index' && !index.entries.some((listing) => listing.id === each))) {
    const entry = readEntry(id, await storage.getItem(prefix + id));
    if (entry && isExpired(entry)) await storage.removeItem(prefix + id);
  }
  const entries = index.entries.filter((listing) => !isExpired(listing));
  if (entries.length < index.entries.length) {
    for (const { id } of index.entries.filter(isExpired)) await storage.removeItem(prefix + id);
    if (entries.length) await storage.setItem(`${prefix}index`, writeIndex({ ...index, entries }));
    else await storage.removeItem(`${prefix}index`);
  }
  return entries.length > 0;
}
