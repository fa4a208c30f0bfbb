const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/**
 * Text that two values share only if no provider could tell them apart, key order aside. JSON would not do: it writes
 * every `Map` alike, and a date like its string. An instance of a class may hide what it holds, so it equals only itself.
 */
export function fingerprint(value: unknown, seen = new Map<unknown, number>()): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return identityOf(value);
  if (typeof value !== 'object' || !value) return typeof value === 'bigint' ? `${value}n` : String(value);
  if (value instanceof Date) return `@${value.getTime()}`;
  if (seen.has(value)) return `^${seen.get(value)}`;
  seen.set(value, seen.size);
  if (Array.isArray(value)) return `[${value.map((item) => fingerprint(item, seen))}]`;
  const fields = Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${fingerprint(value[key as never], seen)}`);
  return `${isPlain(value) ? '' : identityOf(value)}{${fields}}`;
}

/** True for a plain object of any realm. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return `#${identities.get(value)}`;
}
