/** Whether two contexts or flag values have the same content, whatever their key order. Cycles are allowed. */
export function isEqual(a: unknown, b: unknown, compared?: Map<unknown, unknown[]>): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object' || Array.isArray(a) !== Array.isArray(b)) return false;
  if (a instanceof Date || b instanceof Date) return Object.is(a.valueOf(), b.valueOf());
  compared ??= new Map();
  const partners = compared.get(a) ?? [];
  if (partners.includes(b)) return true;
  compared.set(a, [...partners, b]);
  const keys = fieldsOf(a) as never[];
  return (
    keys.length === fieldsOf(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key], compared)) &&
    isEqual(innerContent(a), innerContent(b), compared)
  );
}

/** The copy of a class's instance has the getters' values and the methods as fields that are not enumerable. */
function fieldsOf(object: object): string[] {
  const keys = Object.keys(object);
  const names = Array.isArray(object) ? keys : Object.getOwnPropertyNames(object);
  if (names.length === keys.length) return keys;
  return names.filter(
    (key) => Object.prototype.propertyIsEnumerable.call(object, key) || typeof object[key as never] !== 'function',
  );
}

/** What a Map, a Set, a URL or an id class holds outside of its fields. */
function innerContent(object: { toJSON?: unknown }): unknown {
  if (object instanceof Map || object instanceof Set) return [...object];
  return typeof object.toJSON === 'function' ? object.toJSON() : undefined;
}
