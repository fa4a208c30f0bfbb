import { DefaultLogger, type FlagValue, type Logger } from '@openfeature/core';
import type { FlagKind, Resolution } from '../evaluation/resolution';
import type { OverrideSource } from '../evaluation/source';
import { guard, type MaybePromise } from '../support/promises';
import type { Cancel } from '../support/timers';
import type { OverridesUser } from './attachable';
import { Override } from './override';
import { OverrideStore } from './override-store';
import type { Values } from './stored-format';
import type { OverrideStorage } from './types';

interface Subscription {
  readonly listener: (keys: string[]) => unknown;
}

/** The overrides in force, kept in step with their storage, and whoever follows them. */
export class OverrideSet implements OverrideSource {
  private readonly overrides = new Map<string, Override>();
  private readonly users = new Set<OverridesUser>();
  private readonly subscriptions = new Set<Subscription>();
  private readonly store: OverrideStore | undefined;
  /** A warning from before any API used these overrides. It waits for that API's logger. */
  private heldWarning: string | undefined;
  private stopWatching: Cancel | undefined;

  constructor(storage: OverrideStorage | undefined) {
    this.store = storage && new OverrideStore(storage, (message) => this.warn(message));
    this.refresh();
  }

  answer(kind: FlagKind, key: string, defaultValue: FlagValue, logger: Logger): MaybePromise<Resolution | undefined> {
    return this.overrides.get(key)?.answer(kind, defaultValue, logger);
  }

  peek(key: string): string | undefined {
    return this.overrides.get(key)?.json;
  }

  /** The values in force, with whatever another tab has stored in the meantime. */
  values(): Map<string, string> {
    this.refresh();
    return this.copy();
  }

  set(key: string, json: string): void {
    this.refresh();
    this.store?.write(this.copy().set(key, json));
    if (this.put(key, json)) this.announce([key]);
  }

  /** Removes one override, or with no key all of them. */
  remove(key?: string): void {
    this.refresh();
    const keys = key === undefined ? [...this.overrides.keys()] : [key];
    const removed = keys.filter((each) => this.overrides.delete(each));
    if (!removed.length) return;
    if (!this.store?.unreadable) this.store?.write(this.copy());
    this.announce(removed);
  }

  subscribe(listener: Subscription['listener']): Cancel {
    return this.join(this.subscriptions, { listener });
  }

  attach(user: OverridesUser): Cancel {
    const detach = this.join(this.users, user);
    const { heldWarning } = this;
    this.heldWarning = undefined;
    if (heldWarning) user.logger().warn(heldWarning);
    return detach;
  }

  /** Other tabs are listened to only while someone follows, so that unused overrides can be collected. */
  private join<T>(followers: Set<T>, follower: T): Cancel {
    this.refresh();
    followers.add(follower);
    this.stopWatching ??= this.store?.watch(() => this.refresh());
    return () => {
      followers.delete(follower);
      if (this.users.size || this.subscriptions.size) return;
      this.stopWatching?.();
      this.stopWatching = undefined;
    };
  }

  private refresh(): void {
    const stored = this.store?.read();
    if (stored) this.replaceWith(stored);
  }

  private replaceWith(values: Values): void {
    const changed = [...this.overrides.keys()].filter((key) => !values.has(key));
    for (const key of changed) this.overrides.delete(key);
    for (const [key, json] of values) if (this.put(key, json)) changed.push(key);
    if (changed.length) this.announce(changed);
  }

  /** Returns whether that changed anything. */
  private put(key: string, json: string): boolean {
    if (this.overrides.get(key)?.json === json) return false;
    this.overrides.set(key, new Override(key, json));
    return true;
  }

  private copy(): Map<string, string> {
    return new Map([...this.overrides].map(([key, { json }]) => [key, json]));
  }

  private announce(keys: string[]): void {
    for (const user of [...this.users]) user.changed([...keys]);
    for (const subscription of [...this.subscriptions]) {
      if (!this.subscriptions.has(subscription)) continue;
      guard(
        () => subscription.listener([...keys]),
        (error) => this.logError(error),
      );
    }
  }

  private warn(message: string): void {
    const [user] = this.users;
    if (user) user.logger().warn(message);
    else this.heldWarning = message;
  }

  private logError(error: unknown): void {
    const [user] = this.users;
    (user?.logger() ?? new DefaultLogger()).error('Error running a listener of the overrides:', error);
  }
}
