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

interface Slot {
  read: Read;
  /** Rises with every read of any flag. */
  turn: number;
}

const collator = /* @__PURE__ */ new Intl.Collator('en', { numeric: true });

/** The flags that the page has read. Past the limit, those that it has not read for longest are forgotten. */
export class ReadLog {
  /** Whether any flag has been forgotten. */
  overflowed = false;
  private readonly slots = new Map<string, Slot>();
  /** Kept until a flag comes or goes, since a page may read its flags in every frame. */
  private sorted: Slot[] | undefined;
  private turn = 0;

  constructor(readonly limit: number) {}

  /** In the order of their keys. */
  all(): Read[] {
    this.sorted ??= [...this.slots.values()].sort(
      ({ read: a }, { read: b }) => collator.compare(a.key, b.key) || collator.compare(a.domain ?? '', b.domain ?? ''),
    );
    return this.sorted.map(({ read }) => read);
  }

  has(read: Read): boolean {
    return this.slots.has(idOf(read));
  }

  /** This runs in each of the page's evaluations. */
  record(read: Read): void {
    const id = idOf(read);
    const slot = this.slots.get(id);
    if (slot) {
      slot.read = read;
      slot.turn = this.turn++;
      return;
    }
    if (this.slots.size >= this.limit) this.forgetOldest();
    this.slots.set(id, { read, turn: this.turn++ });
    this.sorted = undefined;
  }

  /** A tenth goes at once, so that a page which makes up keys does not pay for a sort at each evaluation. */
  private forgetOldest(): void {
    const oldestFirst = [...this.slots].sort(([, a], [, b]) => a.turn - b.turn);
    for (const [id] of oldestFirst.slice(0, Math.ceil(this.limit / 10))) this.slots.delete(id);
    this.overflowed = true;
  }
}
