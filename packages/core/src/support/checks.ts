export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value in a few words, for an error message. It never shows what an object holds. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return lineOf(JSON.stringify(value));
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return isRecord(value) ? 'an object' : String(value);
}

/** The message of anything that can be thrown. */
export function messageOf(error: unknown): string {
  const message = (error as Error | undefined)?.message ?? error;
  return typeof message === 'string' ? message : describe(message);
}

/** A text or an error's message, for a log line. Line breaks and terminal codes in it are escaped. */
export function lineOf(error: unknown): string {
  return messageOf(error).replace(/[\p{Cc}\u2028\u2029]/gu, (character) =>
    character < ' '
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Throws a `TypeError` that names the argument, what it has to be, and what it was. */
export function check(valid: unknown, name: string, expected: string, value: unknown): asserts valid {
  if (!valid) throw new TypeError(`Expected ${name} to be ${expected}, got ${describe(value)}.`);
}

check.function = (name: string, value: unknown): void => {
  check(typeof value === 'function', name, 'a function', value);
};

/** Passes `undefined`, and milliseconds from `least` to `Infinity`. */
check.duration = (name: string, value: unknown, least = 0): void => {
  if (value === undefined) return;
  check(typeof value === 'number' && value >= least, name, `${least} or more milliseconds`, value);
};

/** Passes `undefined`, and a delay that comes to an end. */
check.delay = (name: string, value: unknown): void => {
  check.duration(name, value);
  check(!((value as number) >= 2 ** 31), name, 'under 24 days', value);
};

/** Passes `undefined`, and a signal of any realm. */
check.signal = (value: unknown): void => {
  check(value === undefined || (value as AbortSignal | null)?.addEventListener, 'signal', 'an AbortSignal', value);
};

/** Refuses anything but an object with known keys, so that a misspelt option does not pass as an absent one. */
check.options = (options: unknown, known: readonly string[]): void => {
  check(isRecord(options), 'options', 'an object', options);
  for (const key in options) if (!known.includes(key)) check(false, 'an option', `one of ${known.join(', ')}`, key);
};
