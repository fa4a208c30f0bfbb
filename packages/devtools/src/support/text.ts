/** Any value as text to show: JSON where that holds it. */
export function textOf(value: unknown, indent?: number): string {
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  try {
    return JSON.stringify(value, undefined, indent) ?? String(value);
  } catch {
    return '(not JSON)';
  }
}

export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** An identity as text. It is a symbol if the application's `identity` function failed. */
export function nameOf(identity: string | symbol | undefined): string | undefined {
  return typeof identity === 'symbol' ? 'an unknown user' : identity;
}

export function userInWords(user: string | undefined): string {
  return user ? shorten(user, 80) : 'anonymous';
}
