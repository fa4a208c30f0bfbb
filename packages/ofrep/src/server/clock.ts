declare const process: { env?: { NEXT_RUNTIME?: string } } | undefined;

/** Deno would ask for the permission to read the environment. */
const IN_NEXT_JS = !('Deno' in globalThis) && typeof process === 'object' && !!process.env?.NEXT_RUNTIME;

/**
 * The time in milliseconds. Next.js fails a prerender that calls `Date.now()`, and asks those who only measure time to
 * use `performance`. Elsewhere the wall clock is the better one, as it goes on while the machine is suspended.
 */
export function now(): number {
  return IN_NEXT_JS ? performance.timeOrigin + performance.now() : Date.now();
}
