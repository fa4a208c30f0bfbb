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

/** On workerd, the context outside every request. */
const outside = 'WebSocketPair' in globalThis ? capture() : undefined;

/** Keeps the caller's async context for work that is done later. Where there is no such thing, it keeps nothing. */
export function captureContext(): AsyncContext {
  return outside ? orElse(capture(), orElse(outside, NONE)) : capture();
}

function capture(): AsyncContext {
  if (AsyncResource === undefined) {
    AsyncResource = (globalThis as Platform).process?.getBuiltinModule?.('node:async_hooks')?.AsyncResource ?? null;
  }
  return AsyncResource ? new AsyncResource('halyard') : NONE;
}

/** workerd refuses to enter one request's context from another request. */
function orElse(context: AsyncContext, fallback: AsyncContext): AsyncContext {
  return {
    runInAsyncScope(callback) {
      let entered = false;
      try {
        return context.runInAsyncScope(() => {
          entered = true;
          return callback();
        });
      } catch (error) {
        if (entered) throw error;
        return fallback.runInAsyncScope(callback);
      }
    },
  };
}
