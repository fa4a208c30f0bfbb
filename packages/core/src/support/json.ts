/** A value as JSON text, or `undefined` if JSON cannot hold it. */
export function jsonOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, refuseLoss);
  } catch {
    return undefined;
  }
}

/** `JSON.stringify` would write these as `null` or `{}` without a word. */
function refuseLoss(_key: string, value: unknown): unknown {
  const lost = typeof value === 'number' ? !Number.isFinite(value) : value instanceof Map || value instanceof Set;
  if (lost) throw new TypeError('The value is not JSON.');
  return value;
}
