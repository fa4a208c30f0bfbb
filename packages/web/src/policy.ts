import type { Cancel, Policy } from '@halyard/core/internal';

/** The parts of a page that a worker or React Native lacks. */
interface Page extends Partial<EventTarget> {
  readonly document?: Partial<EventTarget> & { readonly visibilityState?: string };
}

/** One user at a time, whose flags the provider has loaded beforehand. */
export const WEB: Policy = {
  sdk: 'js-web',
  paradigm: 'client',
  timeout: 15_000,
  staticContext: true,
  synchronous: true,
  keepsAsyncContext: false,
  onWake,
};

/** Calls back when the page comes online or into view. */
function onWake(callback: () => void): Cancel {
  const page = ((globalThis as { window?: unknown }).window ?? globalThis) as Page;
  const { document } = globalThis as Page;
  const onVisibility = (): void => {
    if (document?.visibilityState !== 'hidden') callback();
  };
  page.addEventListener?.('online', callback);
  document?.addEventListener?.('visibilitychange', onVisibility);
  return () => {
    page.removeEventListener?.('online', callback);
    document?.removeEventListener?.('visibilitychange', onVisibility);
  };
}
