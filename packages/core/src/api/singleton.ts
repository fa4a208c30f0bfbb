const globals = globalThis as unknown as Record<symbol, unknown>;

/** The value under a `Symbol.for` key, made on first use, so that `import` and `require` share it. */
export function singleton<T>(key: string, create: () => T): T {
  const symbol = Symbol.for(key);
  globals[symbol] ??= create();
  return globals[symbol] as T;
}

/** Puts `api` where the official SDK looks for its own singleton. */
export function register(api: unknown, key: string, official: string, halyard: string): void {
  if (singleton(key, () => api) === api) return;
  throw new Error(
    `${official} was loaded before ${halyard}/register, and already holds the OpenFeature singleton. ` +
      `Make '${halyard}/register' the first import of your application.`,
  );
}
