import type { AttachableOverrides, Runtime } from '@halyard/core/internal';
import type { Hook, OpenFeatureAPI, OperationEvent } from '@halyard/web';
import { ReadLog } from './flags/read-log';
import { OverrideEditor } from './override-editor';
import { OperationLog } from './timeline/operation-log';

const MAX_FLAGS = 5000;
const MAX_OPERATIONS = 200;

/** All that the panel knows of an API instance. It only listens, and never asks a provider for anything. */
export class Recorder {
  readonly reads: ReadLog = new ReadLog(MAX_FLAGS);
  readonly operations: OperationLog = new OperationLog(MAX_OPERATIONS);
  readonly overrides: OverrideEditor;

  constructor(
    private readonly api: OpenFeatureAPI,
    private readonly runtime: Runtime,
    overrides: AttachableOverrides | undefined,
  ) {
    this.overrides = new OverrideEditor(api, runtime, overrides);
  }

  /** Whom a domain's context stands for. */
  userOf(domain: string | undefined): string | undefined {
    return this.runtime.route(domain ?? '').context.targetingKey;
  }

  /** Records until the returned function is called, and calls `changed` whenever there may be more to show. */
  start(changed: () => void): () => void {
    const { api, runtime, reads, operations, overrides } = this;
    const hook: Hook = {
      finally: ({ flagKey, flagValueType: type, clientMetadata: { domain }, context }, details) => {
        const [key, user] = [String(flagKey), context.targetingKey];
        reads.record({ key, type, domain: domain || undefined, details, user, override: overrides.peek(key) });
        changed();
      },
    };
    const onOperation = (event: OperationEvent): void => {
      // Events hold no context, but a call is queued while its context is the current one.
      operations.record(event, event.type === 'onClose' ? undefined : this.userOf(event.domain));
      changed();
    };
    api.addHooks(hook);
    const stops = [api.onOperation(onOperation), runtime.watch('', changed)];
    return () => {
      runtime.hooks = runtime.hooks.filter((each) => each !== hook);
      for (const stop of stops) stop();
      overrides.release();
    };
  }
}
