import type { Details, Route } from '@halyard/core/internal';
import { FlagObserver, type FlagReader } from '@halyard/web/internal';
import { Query } from './flag-query';
import { hasProvider } from './has-provider';
import type { NormalizedOptions } from './options';
import type { Scope } from './scope';
import { suspension } from './suspense';
import type { Store } from './use-store';

/** Where details come from: the snapshot, the route for a declared context, or the domain's own route. */
type Source = 'snapshot' | Route | undefined;

/** One hook's view of one flag: the observer behind `watchFlag`, with suspense and the snapshot in front of it. */
export function createFlagStore(scope: Scope, reader: FlagReader, options: NormalizedOptions): Store<Query> {
  const { feed, seed, view, lastValues } = scope;
  const saved = seed?.saved(reader.flag.key);
  /** If the server's provider could not answer, the browser's is asked first. */
  const serverFailed = isUnanswered(saved);
  let source: Source;
  let query: Query | undefined;
  let rendered: Query | undefined;

  /** What a page with a snapshot has already shown for this context, while a provider is set but cannot answer. */
  const standIn = (): Details | undefined => {
    const route = view.route();
    if (!seed || !hasProvider(route) || route.status === 'READY' || route.status === 'FATAL') return undefined;
    return lastValues.recall(reader, route) ?? (saved && seed.isFor(view) ? reader.recall(saved) : undefined);
  };

  const readDetails = (): Details => {
    const { context } = view.route();
    const details = source === 'snapshot' ? reader.recall(saved) : reader.evaluate(source);
    if (isUnanswered(details)) return standIn() ?? details;
    if (seed && !source && context === view.route().context) lastValues.remember(reader, details);
    return details;
  };

  const observer = new FlagObserver(reader, { ...options, read: readDetails });

  const waitForProvider = (): Promise<void> | undefined => {
    // A declared context is applied by a commit, so to suspend before that would be to wait for ever.
    const mayWait = (options.suspendUntilReady || options.suspendWhileReconciling) && !source;
    return mayWait && !reader.isOverridden() && !standIn() ? suspension(feed, options) : undefined;
  };

  const read = (): Query | Promise<void> => {
    const next = saved && !serverFailed && seed?.applies(view) && !reader.isOverridden() ? 'snapshot' : view.preview();
    if (!isSameSource(source, next)) observer.invalidate();
    source = next;
    const wait = waitForProvider();
    if (wait) return wait;
    const details = observer.get();
    query = (query ?? rendered)?.next(details) ?? new Query(details);
    // The evaluation itself may have changed the status.
    return waitForProvider() ?? query;
  };

  const readRendered = (): Query => {
    rendered ??= new Query(reader.recall(seed?.rendered(reader.flag.key)));
    return rendered;
  };

  return {
    subscribe: (notify) => observer.subscribe(notify),
    read,
    readOnServer: seed && readRendered,
    mayLinger: () => feed.link.runtime.settings.previousUser !== 'never' && !view.route().gated,
  };
}

/** Each change to the domain makes a new route. The observer knows which of them matter, except for this one's gate. */
function isSameSource(a: Source, b: Source): boolean {
  return typeof a === 'object' && typeof b === 'object' ? a.gated === b.gated : a === b;
}

/** Whether a failure says nothing about the flag, only that its provider could not answer. */
function isUnanswered(result: { errorCode?: string | undefined } | undefined): boolean {
  return result?.errorCode === 'PROVIDER_NOT_READY' || result?.errorCode === 'GENERAL';
}
