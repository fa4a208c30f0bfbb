import { type Details, isEqual } from '@halyard/core/internal';
import type { ErrorCode, EvaluationDetails, FlagMetadata, FlagValue, StandardResolutionReasons } from '@halyard/web';

/** A flag's evaluation. A component that reads only `value` renders only when the value changes. */
export interface FlagQuery<T extends FlagValue = FlagValue> {
  /** The provider's value, or the default. */
  readonly value: T;
  /** The evaluation as a plain object. */
  readonly details: EvaluationDetails<T>;
  /** The provider's name for the value, if it has one. */
  readonly variant: string | undefined;
  /** What the provider knows about the flag. Empty if nothing. */
  readonly flagMetadata: FlagMetadata;
  /** Why this value was chosen, such as `TARGETING_MATCH`. */
  readonly reason: typeof StandardResolutionReasons | string | undefined;
  /** Whether the evaluation failed, so that `value` is the default. */
  readonly isError: boolean;
  /** The kind of failure. */
  readonly errorCode: ErrorCode | undefined;
  /** The failure in words. */
  readonly errorMessage: string | undefined;
  /** Whether the value can be relied on: no error, and a reason other than `STALE` and `DISABLED`. */
  readonly isAuthoritative: boolean;
  /** The `typeof` of the value. */
  readonly type: 'string' | 'number' | 'bigint' | 'boolean' | 'symbol' | 'undefined' | 'object' | 'function';
}

/** Notes whether anything but the value has been read. Until then, newer details take the old ones' place unseen. */
export class Query implements FlagQuery {
  private readonly firstValue: FlagValue;
  private current: Details;
  private detailsWereRead = false;

  constructor(details: Details) {
    this.firstValue = details.value;
    this.current = details;
  }

  /** The query for a newer evaluation: this one, unless something that was read of it has changed. */
  next(details: Details): Query {
    if (details === this.current) return this;
    if (this.detailsWereRead) return isEqual(this.current, details) ? this : new Query(details);
    if (!isEqual(this.value, details.value)) return new Query(details);
    this.current = details;
    return this;
  }

  get value(): FlagValue {
    return this.firstValue;
  }

  get details(): Details {
    this.detailsWereRead = true;
    return this.current;
  }

  get variant(): string | undefined {
    return this.details.variant;
  }

  get flagMetadata(): FlagMetadata {
    return this.details.flagMetadata;
  }

  get reason(): string | undefined {
    return this.details.reason;
  }

  get isError(): boolean {
    return this.reason === 'ERROR' || !!this.errorCode;
  }

  get errorCode(): ErrorCode | undefined {
    return this.details.errorCode;
  }

  get errorMessage(): string | undefined {
    return this.details.errorMessage;
  }

  get isAuthoritative(): boolean {
    return !this.isError && this.reason !== 'STALE' && this.reason !== 'DISABLED';
  }

  get type(): FlagQuery['type'] {
    return typeof this.value;
  }
}
