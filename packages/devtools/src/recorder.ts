import type { AttachableOverrides, DomainReport, Runtime } from '@halyard/core/internal';
import type { EvaluationContext, Hook, OpenFeatureAPI } from '@halyard/web';
import { shownFlags } from '@halyard/web/internal';
import { ReadLog } from './flags/read-log';
import { OverrideEditor } from './override-editor';
import { nameOf } from './support/text';
import { OperationLog } from './timeline/operation-log';

const MAX_FLAGS = 5000;
const MAX_OPERATIONS = 200;

/** All that the panel knows of an API instance. It only listens, and never asks a provider for anything. */
export class Recorder {
  readonly reads: ReadLog = new ReadLog(MAX_FLAGS);
  readonly operations: OperationLog = new OperationLog(MAX_OPERATIONS);
  readonly overrides: OverrideEditor;
  private names = new WeakMap<EvaluationContext, string | undefined>();
  private namedBy: unknown;

  constructor(
    private readonly runtime: Runtime<OpenFeatureAPI>,
    overrides: AttachableOverrides | undefined,
  ) {
    this.overrides = new OverrideEditor(runtime, overrides);
  }

  domains(): DomainReport[] {
    return this.runtime.inspect();
  }

  /** The name of the user whom a domain's context stands for, or `undefined` if it is anonymous. */
  userOf(domain: string | undefined): string | undefined {
    return this.identify(this.runtime.route(domain ?? '').context);
  }

  /** Adds the watched flags that no evaluation has told of: those read before the mount, or from a snapshot. */
  catchUp(): void {
    for (const { scope, type, details } of shownFlags(this.runtime)) {
      const [key, domain] = [String(details.flagKey), scope || undefined];
      const read = { key, type, domain, details, user: this.userOf(domain), override: this.overrides.peek(key) };
      if (!this.reads.has(read)) this.reads.record(read);
    }
  }

  /** Records until the returned function is called, and calls `changed` whenever there may be more to show. */
  start(changed: () => void): () => void {
    const { runtime, reads, operations, overrides } = this;
    const hook: Hook = {
      finally: ({ flagKey, flagValueType: type, clientMetadata: { domain }, context }, details) => {
        const key = String(flagKey);
        const user = this.identify(context);
        reads.record({ key, type, domain: domain || undefined, details, user, override: overrides.peek(key) });
        changed();
      },
    };
    const stops = [
      runtime.watchEvaluations(hook),
      runtime.watchAll(changed),
      runtime.watchOperations((event, user) => {
        operations.record(event, nameOf(user));
        changed();
      }),
    ];
    this.catchUp();
    overrides.engage();
    return () => {
      for (const stop of stops) stop();
      overrides.release();
    };
  }

  /** The application's `identity` function is asked once for each context, and not at each evaluation. */
  private identify(context: EvaluationContext): string | undefined {
    const { runtime } = this;
    if (this.namedBy !== runtime.settings.identity) this.names = new WeakMap();
    this.namedBy = runtime.settings.identity;
    if (!this.names.has(context)) this.names.set(context, nameOf(runtime.identify(context)));
    return this.names.get(context);
  }
}
