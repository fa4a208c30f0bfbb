/** Whether two contexts or flag values have the same content, whatever their key order. Cycles are allowed. */
export function isEqual(a: unknown, b: unknown, compared?: Map<unknown, unknown[]>): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object' || Array.isArray(a) !== Array.isArray(b)) return false;
  if (a instanceof Date || b instanceof Date) return Object.is(a.valueOf(), b.valueOf());
  compared ??= new Map();
  const partners = compared.get(a) ?? [];
  if (partners.includes(b)) return true;
  compared.set(a, [...partners, b]);
  const keys = Object.keys(a) as never[];
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key], compared))
  );
}
