import type { AttachableOverrides, Runtime } from '@halyard/core/internal';
import { createOverrides, type FlagValue, type OpenFeatureAPI, type Overrides } from '@halyard/web';

/** Edits whichever overrides an API uses, and lends it some if it has none. */
export class OverrideEditor {
  private lent: Overrides | undefined;
  private known: { version: number; keys: readonly string[] } | undefined;

  constructor(
    private readonly runtime: Runtime<OpenFeatureAPI>,
    private readonly given: AttachableOverrides | undefined,
  ) {
    if (!given) return;
    if (!this.inUse) this.lend();
    else if (this.inUse['~source']() !== given['~source']()) {
      throw new TypeError('The API is configured with other overrides. Pass those to mountDevtools, or pass none.');
    }
  }

  /** A flag's override as JSON text. */
  peek(key: string): string | undefined {
    return this.inUse?.['~peek'](key);
  }

  /** Asked for at each drawing, so the storage is read only after something has changed. */
  keys(): readonly string[] {
    const { version } = this.runtime;
    if (this.known?.version !== version)
      this.known = { version, keys: this.inUse?.entries().map(([key]) => key) ?? [] };
    return this.known.keys;
  }

  set(key: string, value: FlagValue): void {
    (this.inUse ?? this.lend()).set(key, value);
  }

  delete(key: string): void {
    this.inUse?.delete(key);
  }

  clear(): void {
    this.inUse?.clear();
  }

  /** Takes back what was lent, so that no override stays on with nothing to show it. */
  release(): void {
    if (this.lent && this.lent === this.inUse) this.runtime.api.configure({ overrides: undefined });
    this.lent = undefined;
  }

  private get inUse(): AttachableOverrides | undefined {
    return this.runtime.settings.overrides as AttachableOverrides | undefined;
  }

  private lend(): Overrides {
    this.lent = this.given ?? createOverrides();
    this.runtime.api.configure({ overrides: this.lent });
    return this.lent;
  }
}
