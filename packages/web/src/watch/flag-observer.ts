import { type Cancel, type Details, isEqual } from '@halyard/core/internal';
import type { Change } from './change';
import type { FlagReader } from './flag-reader';

export interface ObserverOptions {
  /** Gives the flag's details. Default: an evaluation. */
  read?: () => Details;
  updateOnContextChanged?: boolean | undefined;
  updateOnConfigurationChanged?: boolean | undefined;
}

/**
 * The current details of one flag, for `watchFlag` and React's hooks. It evaluates when it is read after a change that
 * concerns its flag, and at no other time.
 */
export class FlagObserver {
  private details: Details | undefined;
  private due = true;
  private busy = false;
  /** Whether it last evaluated while a context was loading. It then sees that load through, whatever its options say. */
  private provisional = false;
  private subscribers = 0;
  /** The link's version when `details` were last known to be current. With no subscriber, nothing else tells. */
  private version = -1;

  constructor(
    private readonly reader: FlagReader,
    private readonly options: ObserverOptions = {},
  ) {}

  get hasSubscribers(): boolean {
    return this.subscribers > 0;
  }

  /** The same object until a detail changes. */
  get(): Details {
    // A hook may read the very flag whose evaluation runs it.
    if (this.busy) return this.details ?? this.reader.recall();
    if (!this.subscribers) this.compareVersion();
    if (this.due) {
      const echoed = this.refresh();
      // The feed brings an echo back only to subscribers.
      if (echoed && !this.subscribers) this.refresh();
    }
    return this.details as Details;
  }

  /** Has the next `get` evaluate. */
  invalidate(): void {
    this.due = true;
  }

  /** Calls `notify` whenever `get` may give something new, or the status may have changed. */
  subscribe(notify: () => void): Cancel {
    const { feed, kind } = this.reader;
    const unfollow = feed.follow({
      notify,
      mark: (change) => this.mark(change),
      shown: () => [kind.type, this.details],
    });
    if (!this.subscribers++) this.compareVersion();
    let subscribed = true;
    return () => {
      if (!subscribed) return;
      subscribed = false;
      this.subscribers--;
      unfollow();
    };
  }

  private compareVersion(): void {
    this.due ||= this.version !== this.reader.feed.link.version();
  }

  private mark({ provider, context, flags }: Change): void {
    const { updateOnContextChanged = true, updateOnConfigurationChanged = true } = this.options;
    const configured = flags === 'all' || flags.has(this.reader.flag.key);
    const followsContext = updateOnContextChanged || this.provisional;
    this.due ||= provider || (context && followsContext) || (configured && updateOnConfigurationChanged);
  }

  /** Evaluates, and tells whether that itself changed something in the SDK. */
  private refresh(): boolean {
    const { reader, details: previous } = this;
    const { feed } = reader;
    const version = feed.link.version();
    this.busy = true;
    try {
      this.details = keepIdentity(previous, feed.observe(this.options.read ?? (() => reader.evaluate())));
    } finally {
      this.busy = false;
    }
    this.due = false;
    this.provisional = feed.link.route().status === 'RECONCILING';
    this.version = feed.link.version();
    feed.guard.noteEvaluation(this.details !== previous);
    return this.version !== version;
  }
}

/** Keeps equal details, and an equal value within new ones, for whoever compares by identity. */
function keepIdentity(previous: Details | undefined, next: Details): Details {
  if (!previous || !isEqual(previous.value, next.value)) return next;
  const kept = { ...next, value: previous.value };
  return isEqual(previous, kept) ? previous : kept;
}
