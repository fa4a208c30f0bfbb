import { messageOf } from '../support/checks';
import { guard, isThenable, noop } from '../support/promises';
import type { Cancel } from '../support/timers';
import { parseOverrides, STORAGE_KEY, serializeOverrides, type Values } from './stored-format';
import type { OverrideStorage } from './types';

/** What is at fault: the storage itself, or the text in it. */
type Trouble = 'storage' | 'text';

/** The overrides' entry in a storage that other tabs share, and that may fail in any way. */
export class OverrideStore {
  /** Whether the entry could not be read. It may be a newer version's, so only a new override may replace it. */
  unreadable = false;
  /** The text as it was last read or written. */
  private seen: unknown = null;
  /** The trouble that was last reported, until the entry has been read whole again. */
  private reported: Trouble | undefined;

  constructor(
    private readonly storage: OverrideStorage,
    private readonly warn: (message: string) => void,
  ) {}

  /** What is stored, if someone else has changed it since the last `read` or `write`. */
  read(): Values | undefined {
    let text: unknown;
    try {
      text = this.storage.getItem(STORAGE_KEY);
      if (isThenable(text)) {
        text.then(noop, noop);
        throw new TypeError('The storage must be synchronous, and its getItem returned a promise.');
      }
    } catch (error) {
      this.failToRead('storage', error);
      return undefined;
    }
    if (text === this.seen) return undefined;
    this.seen = text;
    try {
      const values = parseOverrides(text);
      this.unreadable = false;
      this.reported = undefined;
      return values;
    } catch (error) {
      this.failToRead('text', error);
      return new Map();
    }
  }

  /** Throws only if the values are too large. A storage that refuses them is warned of. */
  write(values: Values): void {
    const text = serializeOverrides(values);
    guard(
      () => {
        const result = this.storage.setItem(STORAGE_KEY, text);
        this.seen = text;
        this.unreadable = false;
        return result;
      },
      (error) =>
        this.warnOnce(
          'storage',
          `Overrides could not be stored, and last only as long as the page. ${messageOf(error)}`,
        ),
    );
  }

  /** Calls `listener` whenever another tab may have written. A page that was frozen in the history has missed that. */
  watch(listener: () => void): Cancel {
    const onStorage = ({ key }: StorageEvent): void => {
      if (!key || key === STORAGE_KEY) listener();
    };
    globalThis.addEventListener?.('storage', onStorage);
    globalThis.addEventListener?.('pageshow', listener);
    return () => {
      globalThis.removeEventListener?.('storage', onStorage);
      globalThis.removeEventListener?.('pageshow', listener);
    };
  }

  private failToRead(trouble: Trouble, error: unknown): void {
    this.unreadable = true;
    this.warnOnce(
      trouble,
      `The overrides stored under "${STORAGE_KEY}" could not be read, and are ignored. ${messageOf(error)}`,
    );
  }

  private warnOnce(trouble: Trouble, message: string): void {
    if (this.reported === trouble) return;
    this.reported = trouble;
    this.warn(message);
  }
}
