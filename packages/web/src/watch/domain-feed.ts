import { after, type Cancel, type Details, type Route, type Runtime, type WatchEvent } from '@halyard/core/internal';
import type { FlagValueType } from '@openfeature/core';
import type { OpenFeatureAPI } from '../api';
import type { Client } from '../client';
import { type Change, changeBetween, mergeChanges } from './change';
import { type Link, linkToClient, linkToRuntime, stateOf } from './link';
import { LoopGuard, pause } from './loop-guard';

export interface Follower {
  /** Takes note of a change. It must neither evaluate nor call the application. */
  mark?(change: Change): void;
  /** Called once all followers have taken note, so that whatever it reads of any of them is current. */
  notify(): void;
  /** For the devtools: the flag's details as the follower last gave them out. It must not evaluate. */
  shown?(): [FlagValueType, Details | undefined];
}

/** How often flags are evaluated again for what their own evaluations caused. */
const MAX_ECHO_ROUNDS = 3;

/** How many observed evaluations are on the stack, in any domain. */
let evaluating = 0;

/**
 * Passes one domain's changes to its followers, and listens to the SDK only while it has any.
 *
 * A change is passed on at once, unless an evaluation caused it. Such an echo waits for the end of the tick, and is
 * followed for a few rounds only, so that nothing that a provider or hook does can keep observers busy.
 */
export class DomainFeed {
  readonly guard: LoopGuard = new LoopGuard();
  readonly followers: Set<Follower> = new Set();
  private unwatch: Cancel | undefined;
  private seen!: Route;
  private echoes: Change[] = [];
  /** Whether followers have taken note of something that they have not been notified of. */
  private owed = false;
  private inTick = false;
  /** A feed that was spinning notifies once more after a timer, and leaves unanswered what that causes. */
  private braking = false;

  constructor(readonly link: Link) {}

  follow(follower: Follower): Cancel {
    if (!this.followers.size) {
      this.seen = this.link.route();
      this.unwatch = this.link.watch((cause) => this.receive(cause));
    }
    this.followers.add(follower);
    return () => {
      if (this.followers.delete(follower) && !this.followers.size) this.unwatch?.();
    };
  }

  /** Runs an evaluation, such that what it causes is known as an echo. */
  observe<T>(evaluate: () => T): T {
    const { link } = this;
    const version = link.version();
    const before = link.route();
    evaluating++;
    try {
      return evaluate();
    } finally {
      evaluating--;
      // Inside a handler, the SDK delivers the echo only after that handler has returned.
      if (version !== link.version()) {
        this.guard.noteEcho(before, link.route());
        this.beginTick();
      }
    }
  }

  /** Notifies followers of what would wait for the end of the tick. */
  flush(): void {
    if (!this.owed || evaluating) return;
    this.owed = false;
    for (const follower of [...this.followers]) {
      try {
        if (this.followers.has(follower)) follower.notify();
      } catch (error) {
        this.link.runtime.settings.logger.error('Error running flag subscriber:', error);
      }
    }
  }

  private receive(cause?: WatchEvent): void {
    const before = this.seen;
    const now = this.link.route();
    this.seen = now;
    const change = changeBetween(before, now, cause, this.forbidsPrevious(before, now));
    if (!change) return;
    this.beginTick();
    if (evaluating) {
      this.guard.noteEcho(before, now);
      this.echoes.push(change);
      return;
    }
    if (this.guard.admit(before, now, cause)) this.mark(change);
    this.owed = true;
    // A provider has yet to hear of a context that comes with no event, and may answer for it in this very tick.
    const unheard = !cause && before.context !== now.context && now.status === 'READY';
    if (!unheard && !this.braking && this.guard.mayTellNow()) this.flush();
  }

  /** Whether the user has switched, in an application that may never show the previous user's flags. */
  private forbidsPrevious(before: Route, now: Route): boolean {
    const { runtime } = this.link;
    if (before.context === now.context || runtime.settings.previousUser !== 'never') return false;
    return runtime.identify(before.context) !== runtime.identify(now.context);
  }

  private mark(change: Change): void {
    for (const follower of this.followers) follower.mark?.(change);
  }

  private beginTick(): void {
    if (this.inTick) return;
    this.inTick = true;
    // Not `queueMicrotask`, which Jest's fake timers hold back.
    Promise.resolve().then(() => {
      if (this.guard.spinning && !this.braking) this.applyBrake();
      if (!this.braking) this.catchUp();
      this.inTick = false;
      this.guard.endTick();
      // What a follower changed in the last round.
      if (this.owed && !this.braking) this.beginTick();
    });
  }

  private catchUp(): void {
    for (let round = 0; round < MAX_ECHO_ROUNDS && (this.owed || this.echoes.length); round++) {
      if (this.echoes.length) this.mark(mergeChanges(this.echoes.splice(0)));
      this.owed = true;
      this.flush();
    }
    // No flag is evaluated for the echoes that are left, but the status that they gave is shown.
    this.owed ||= this.echoes.splice(0).length > 0;
    this.flush();
  }

  private applyBrake(): void {
    this.braking = true;
    after(0, async () => {
      this.catchUp();
      await pause();
      this.braking = false;
    });
  }
}

const feedsOfRuntimes = /* @__PURE__ */ new WeakMap<Runtime, Map<string, DomainFeed>>();
const feedsOfClients = /* @__PURE__ */ new WeakMap<Client, DomainFeed>();

/** The one feed of a domain. */
export function feedOfDomain(runtime: Runtime<OpenFeatureAPI>, scope: string): DomainFeed {
  const feeds = feedsOfRuntimes.get(runtime) ?? new Map<string, DomainFeed>();
  const feed = feeds.get(scope) ?? new DomainFeed(linkToRuntime(runtime, scope));
  feedsOfRuntimes.set(runtime, feeds.set(scope, feed));
  return feed;
}

/** The flags that `watchFlag` and React's hooks are showing, for a tool that was not there when they were read. */
export function* shownFlags(runtime: Runtime): Generator<{ scope: string; type: FlagValueType; details: Details }> {
  for (const [scope, { followers }] of feedsOfRuntimes.get(runtime) ?? []) {
    for (const follower of followers) {
      const [type, details] = follower.shown?.() ?? [];
      if (type && details) yield { scope, type, details };
    }
  }
}

/** The feed of the domain that a client reads. Throws for anything that is no client. */
export function feedOf(client: Client): DomainFeed {
  const state = stateOf(client);
  if (state) return feedOfDomain(state.runtime as Runtime<OpenFeatureAPI>, state.scope);
  const feed = feedsOfClients.get(client) ?? new DomainFeed(linkToClient(client));
  feedsOfClients.set(client, feed);
  return feed;
}
