import { type Details, type Flag, isEqual, type Route } from '@halyard/core/internal';
import type { EvaluationContext } from '@halyard/web';
import type { DomainFeed, FlagReader } from '@halyard/web/internal';

/**
 * The live values that the hooks of one `OpenFeatureProvider` last got, for one context. A page with a snapshot shows
 * them while its provider is being replaced, where it would otherwise go back to the snapshot or to defaults.
 */
export class LastValues {
  private context: EvaluationContext | undefined;
  private readonly byKey = new Map<string, { flag: Flag; details: Details }>();

  constructor(private readonly feed: DomainFeed) {}

  remember({ flag }: FlagReader, details: Details): void {
    const route = this.feed.link.route();
    // None of these is known to be the provider's answer for this context.
    if (route.outdated || route.status === 'RECONCILING' || details.reason === 'OVERRIDE') return;
    if (!isEqual(this.context, route.context)) this.byKey.clear();
    this.context = route.context;
    this.byKey.set(flag.key, { flag, details });
  }

  recall(reader: FlagReader, route: Route): Details | undefined {
    const { key, schema } = reader.flag;
    const last = isEqual(this.context, route.context) ? this.byKey.get(key) : undefined;
    if (!last) return undefined;
    if (last.flag.schema === schema && isEqual(last.flag.defaultValue, reader.flag.defaultValue)) return last.details;
    // Another hook got it. Its value serves here too, unless it is that hook's default or has been through a schema.
    const reusable = !last.flag.schema && !isEqual(last.details.value, last.flag.defaultValue);
    return reusable ? reader.recall({ ...last.details, key }) : undefined;
  }
}
