import type { AttachableOverrides, Runtime } from '@halyard/core/internal';
import { createOverrides, type FlagValue, type OpenFeatureAPI, type Overrides } from '@halyard/web';

/** What the panels of one API have lent it. StrictMode and hot reloading mount a second panel before the first goes. */
interface Loan {
  readonly editors: Set<OverrideEditor>;
  overrides?: Overrides | undefined;
}

const loans = /* @__PURE__ */ new WeakMap<Runtime, Loan>();

/** Edits whichever overrides an API uses, and lends it some if it has none. */
export class OverrideEditor {
  private readonly loan: Loan;
  private known: { version: number; keys: readonly string[] } | undefined;

  constructor(
    private readonly runtime: Runtime<OpenFeatureAPI>,
    private readonly given: AttachableOverrides | undefined,
  ) {
    this.loan = loans.get(runtime) ?? { editors: new Set() };
    loans.set(runtime, this.loan);
    const { own } = this;
    if (given && own && own['~source']() !== given['~source']()) {
      throw new TypeError('The API is configured with other overrides. Pass those to mountDevtools, or pass none.');
    }
  }

  /** Puts the given overrides in force, since they may hold values from an earlier visit. */
  engage(): void {
    this.loan.editors.add(this);
    if (this.given && !this.own) this.lend();
  }

  /** The last panel to go takes back what was lent, so that no override stays on with nothing to show it. */
  release(): void {
    const { loan, runtime } = this;
    if (!loan.editors.delete(this) || loan.editors.size) return;
    if (this.inUse && !this.own) runtime.api.configure({ overrides: undefined });
    loan.overrides = undefined;
  }

  /** A flag's override as JSON text. */
  peek(key: string): string | undefined {
    return this.inUse?.['~peek'](key);
  }

  /** Asked for at each drawing, so the storage is read only after something has changed. */
  keys(): readonly string[] {
    const { version } = this.runtime;
    if (this.known?.version !== version) {
      this.known = { version, keys: this.inUse?.entries().map(([key]) => key) ?? [] };
    }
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

  private get inUse(): AttachableOverrides | undefined {
    return this.runtime.settings.overrides as AttachableOverrides | undefined;
  }

  /** The overrides that the application itself has configured. */
  private get own(): AttachableOverrides | undefined {
    return this.inUse === this.loan.overrides ? undefined : this.inUse;
  }

  private lend(): Overrides {
    // A copy of the methods, so that the application's own `configure` of the same overrides can be told from the loan.
    const overrides = { ...(this.given ?? createOverrides()) };
    this.loan.overrides = overrides;
    this.runtime.api.configure({ overrides });
    return overrides;
  }
}
