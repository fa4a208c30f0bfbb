import type { Source } from '../evaluation/source';
import type { Settings } from '../lifecycle/types';
import type { AttachableOverrides } from '../overrides/attachable';
import type { Cancel } from '../support/timers';

/** Ties an API instance to the overrides in its settings. It imports none of their code, so a bundle can do without. */
export class OverrideLink {
  private linked: AttachableOverrides | undefined;
  private detach: Cancel | undefined;

  /** @param changed Has to renew every route, and to tell every domain of the keys, of which there may be none. */
  constructor(
    private readonly settings: Settings,
    private readonly changed: (keys: string[]) => void,
  ) {}

  /** Catches up with the settings. The flags of both the old and the new overrides have then changed. */
  follow(): void {
    const { linked: previous, settings, changed } = this;
    const next = settings.overrides as AttachableOverrides | undefined;
    if (next?.['~source']() === previous?.['~source']()) return;
    this.detach?.();
    this.linked = next;
    this.detach = next?.['~attach']({ changed, logger: () => settings.logger });
    const entries = [...(previous?.entries() ?? []), ...(next?.entries() ?? [])];
    changed([...new Set(entries.map(([key]) => key))]);
  }

  /** A provider's source with the overrides in front of it. */
  over(source: Source): Source {
    if (!this.linked) return source;
    return { ...source, overrides: this.linked['~source'](), latest: () => this.over(source.latest()) };
  }
}
