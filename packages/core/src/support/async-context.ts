/** The async context of a moment: what every `AsyncLocalStorage` held then. */
export interface AsyncContext {
  runInAsyncScope<Result>(callback: () => Result): Result;
}

type Resource = new (type: string) => AsyncContext;

/** Where runtimes offer their modules without a static import, which would fail in a browser. */
interface Platform {
  process?: { getBuiltinModule?(id: string): { AsyncResource?: Resource } | undefined };
}

const NONE: AsyncContext = { runInAsyncScope: (callback) => callback() };

/** `null` on a runtime that has none. */
let AsyncResource: Resource | null | undefined;

/** Keeps the caller's async context for work that is done later. Where there is no such thing, it keeps nothing. */
export function captureContext(): AsyncContext {
  if (AsyncResource === undefined) {
    AsyncResource = (globalThis as Platform).process?.getBuiltinModule?.('node:async_hooks')?.AsyncResource ?? null;
  }
  return AsyncResource ? new AsyncResource('halyard') : NONE;
}
