import type { EvaluationDetails, FlagValue, FlagValueType } from '@halyard/web';

/** The page's latest evaluation of one flag in one domain. */
export interface Read {
  readonly key: string;
  readonly domain: string | undefined;
  readonly type: FlagValueType;
  readonly details: EvaluationDetails<FlagValue>;
  /** Whom it was evaluated for. */
  readonly user: string | undefined;
  /** The override that the flag had then, as JSON text. */
  readonly override: string | undefined;
}

/** The same text for the same flag in the same domain. */
export function idOf({ key, domain = '' }: { readonly key: string; readonly domain?: string | undefined }): string {
  return `${domain.length}:${domain}${key}`;
}

/** The flags that the page has read. Past the limit, those that it has not read for longest are forgotten. */
export class ReadLog {
  /** Whether any flag has been forgotten. */
  overflowed = false;
  private readonly latest = new Map<string, { read: Read; turn: number }>();
  private turn = 0;

  constructor(readonly limit: number) {}

  all(): Read[] {
    return Array.from(this.latest.values(), ({ read }) => read);
  }

  /** This runs in each of the page's evaluations. */
  record(read: Read): void {
    this.latest.set(idOf(read), { read, turn: this.turn++ });
    if (this.latest.size > this.limit) this.forgetOldest();
  }

  /** A tenth goes at once, so that a page which makes up keys does not pay for a sort at each evaluation. */
  private forgetOldest(): void {
    const oldestFirst = [...this.latest].sort(([, a], [, b]) => a.turn - b.turn);
    for (const [id] of oldestFirst.slice(0, Math.ceil(this.limit / 10))) this.latest.delete(id);
    this.overflowed = true;
  }
}
