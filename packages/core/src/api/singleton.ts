const globals = globalThis as unknown as Record<symbol, unknown>;

/**
 * The API of an SDK. It is made on first use and kept under a `Symbol.for` key, so that every copy of the package shares
 * it, `import` and `require` included. A copy of another version shares it too, with one warning.
 */
export function singleton<T>(name: string, version: string, create: () => T): T {
  const apiKey = Symbol.for(`${name}/api`);
  const versionsKey = Symbol.for(`${name}/versions`);
  // The first is the one that made the API. The earliest builds leave no record.
  globals[versionsKey] ??= [globals[apiKey] ? '0.1.0 (an earlier build)' : version];
  globals[apiKey] ??= create();

  const versions = globals[versionsKey] as string[];
  if (!versions.includes(version)) {
    versions.push(version);
    console.warn(
      `Two versions of ${name} are loaded: ${versions[0]} and ${version}. Both use the OpenFeature object of the ` +
        'first, which may lack what the second needs. Install one version only.',
    );
  }
  return globals[apiKey] as T;
}

/** Puts `api` where the official SDK looks for its own singleton. */
export function register(api: unknown, key: string, official: string, halyard: string): void {
  const officialKey = Symbol.for(key);
  globals[officialKey] ??= api;
  if (globals[officialKey] === api) return;
  throw new Error(
    `${official} was loaded before ${halyard}/register, and already holds the OpenFeature singleton. ` +
      `Make '${halyard}/register' the first import of your application.`,
  );
}
