import { after, type Route } from '@halyard/core/internal';
import type { EvaluationContext } from '@halyard/web';
import type { DomainFeed } from '@halyard/web/internal';

interface SuspendOptions {
  suspendUntilReady?: boolean | undefined;
  suspendWhileReconciling?: boolean | undefined;
}

interface Waiting {
  /** What all the suspended components of the domain wait on. */
  promise?: Promise<void> | undefined;
  /** Where the last wait ended without READY. Nothing waits for that provider and context again. */
  lost?: Route | undefined;
}

// Both are kept outside React, which discards the state of a tree that suspends before its first commit.
const waitingOf = /* @__PURE__ */ new WeakMap<DomainFeed, Waiting>();
/** The context with which a hook first saw each starting provider. */
const startedWith = /* @__PURE__ */ new WeakMap<Route['lease'], WeakMap<DomainFeed, EvaluationContext>>();

/** What a hook with these options has to suspend on, if anything. It resolves within the API's timeout. */
export function suspension(feed: DomainFeed, options: SuspendOptions): Promise<void> | undefined {
  const route = feed.link.route();
  const { suspendUntilReady, suspendWhileReconciling } = options;
  const waits = (suspendUntilReady && route.starting) || (suspendWhileReconciling && isReconciling(feed, route));
  const waiting = waitingOf.get(feed) ?? {};
  if (route.status === 'READY') waiting.lost = undefined;
  if (!waits) return;
  waitingOf.set(feed, waiting);
  if (waiting.lost?.lease === route.lease && waiting.lost.context === route.context) return;
  if (!waiting.promise) beginWait(feed, waiting);
  return waiting.promise;
}

function isReconciling(feed: DomainFeed, { status, starting, lease, context }: Route): boolean {
  // Waking would evaluate again, and so set the context again.
  if (feed.guard.isOwn(context)) return false;
  if (status === 'RECONCILING') return true;
  if (!starting) return false;
  // A change that waits behind the start has no status of its own yet.
  const contexts = startedWith.get(lease) ?? new WeakMap<DomainFeed, EvaluationContext>();
  const first = contexts.get(feed) ?? context;
  startedWith.set(lease, contexts.set(feed, first));
  return first !== context;
}

/** Waits until nothing loads or the time is up. */
function beginWait(feed: DomainFeed, waiting: Waiting): void {
  const { link } = feed;
  let wake: () => void;
  const sleep = (): void => {
    waiting.promise = new Promise((resolve) => {
      wake = resolve;
    });
  };
  const end = (): void => {
    unfollow();
    cancelTimer();
    waiting.promise = undefined;
    waiting.lost = link.route().status === 'READY' ? undefined : link.route();
    wake();
  };
  let overridden = false;
  const unfollow = feed.follow({
    mark({ flags }) {
      overridden ||= !!link.route().overrides && flags !== 'all' && flags.size > 0;
    },
    notify() {
      const { starting, status } = link.route();
      if (!starting && status !== 'RECONCILING') return end();
      if (!overridden) return;
      // A flag that has been overridden need not wait. The others suspend again, until the same deadline.
      overridden = false;
      wake();
      sleep();
    },
  });
  // Only a server render needs the process kept alive for this timer.
  const cancelTimer = after(link.runtime.settings.timeout, end, 'document' in globalThis);
  sleep();
}
