import { type Cancel, check, isEqual, type SnapshotFlag } from '@halyard/core/internal';
import type { EvaluationContext, FlagSnapshot } from '@halyard/web';
import { compareUser, type DomainFeed } from '@halyard/web/internal';
import type { View } from '../view';
import { historyOf } from './history';

const EMPTY: FlagSnapshot = { version: 1, contextHash: '', flags: [] };

/** The browser's context for which each snapshot is shown, by the snapshot's `contextHash`. */
const ownersOf = /* @__PURE__ */ new WeakMap<DomainFeed, Map<string, EvaluationContext>>();

/**
 * A snapshot in use: what the server renders, and what stands in for the provider until that is ready.
 *
 * The browser cannot check the hash of the snapshot's context, only that of its user. So the snapshot is tied to the
 * context that is set once the effects of its first commit have run, and is shown under no other.
 */
export class Seed {
  /** What the server rendered, and hydration has to repeat. */
  private readonly given: FlagSnapshot;
  private readonly newest: FlagSnapshot;
  private readonly owners: Map<string, EvaluationContext>;
  private readonly firstContext: EvaluationContext;
  private mounted = false;
  private overtaken: boolean;
  private userChecked = false;

  /** @param follows Whether it replaces an earlier snapshot. If so, its commit may switch users. */
  constructor(
    snapshot: FlagSnapshot | null,
    private readonly feed: DomainFeed,
    private readonly follows: boolean,
  ) {
    this.given = snapshot?.version === 1 ? snapshot : EMPTY;
    check(
      typeof snapshot === 'object' && Array.isArray(this.given.flags),
      'snapshot',
      'an object with flags',
      snapshot,
    );
    const route = feed.link.route();
    this.newest = historyOf(route)?.newestFor(this.given) ?? this.given;
    this.overtaken = !!historyOf(route)?.isOvertaken(this.newest);
    this.firstContext = route.context;
    this.owners = ownersOf.get(feed) ?? new Map();
    ownersOf.set(feed, this.owners);
  }

  /** A flag as the server rendered it. */
  rendered(key: string): SnapshotFlag | undefined {
    return this.given.flags.find((flag) => flag.key === key);
  }

  /** A flag as the newest snapshot for this context has it. */
  saved(key: string): SnapshotFlag | undefined {
    return this.newest.flags.find((flag) => flag.key === key);
  }

  /** Whether the snapshot stands in for the provider now. */
  applies(view: View): boolean {
    const live = view.route().status === 'READY' && !view.preview();
    return !this.overtaken && !live && this.newest.flags.length > 0 && this.isFor(view);
  }

  /** Whether the snapshot belongs to the context that the hooks go by. */
  isFor(view: View): boolean {
    const { context } = view.route();
    const user = compareUser(this.newest, context, this.feed.link.runtime);
    // A page that leaves its user to a cookie has an empty context. One that declares nobody means it.
    if (user === 'other' || (user === 'anonymous' && view.isDeclared)) return false;
    const owner = this.owners.get(this.newest.contextHash);
    return owner ? isEqual(owner, context) : user === 'same' || this.hasKeptUser(context);
  }

  /** To be called from an effect of the commit that brings it. Returns that effect's clean-up. */
  mount(view: View): Cancel {
    let active = true;
    historyOf(this.feed.link.route())?.noteArrival(this.given);
    // The effects of components further up run later, and may set the provider and the user.
    Promise.resolve().then(() => {
      this.mounted ||= active;
      if (active) this.review(view);
    });
    const unfollow = this.feed.follow({ notify: () => this.mounted && this.review(view) });
    return () => {
      active = false;
      unfollow();
    };
  }

  private review(view: View): void {
    const { newest, owners, feed } = this;
    const route = view.route();
    const user = compareUser(newest, route.context, feed.link.runtime);
    if (user === 'other' && !this.userChecked) {
      feed.link.runtime.settings.logger.warn(
        "The snapshot was made for another user than the browser's, and is not shown. Is the page cached across users?",
      );
    }
    this.userChecked ||= user !== 'anonymous';
    if (user !== 'other' && !owners.has(newest.contextHash)) {
      const kept = user === 'same' || this.hasKeptUser(route.context);
      owners.set(newest.contextHash, kept ? route.context : this.firstContext);
    }
    historyOf(route)?.noteArrival(this.given);
    if (route.status !== 'READY' || view.preview()) return;
    this.overtaken = true;
    historyOf(route)?.noteOvertaken(newest);
  }

  /** For a snapshot that names no user: whether its commit has left the browser's user as it was. */
  private hasKeptUser({ targetingKey }: EvaluationContext): boolean {
    return this.follows || !this.firstContext.targetingKey || this.firstContext.targetingKey === targetingKey;
  }
}
