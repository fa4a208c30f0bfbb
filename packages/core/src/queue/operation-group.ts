/**
 * Steps that one `cancel` reaches, on any number of queues.
 *
 * @example
 * const group = new OperationGroup();
 * const download = network.add(fetchImage, { group });
 * disk.add(store, { group, after: [download] });
 * group.cancel();
 */
export class OperationGroup {
  private readonly controller = new AbortController();

  /** Aborts when the group is cancelled. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** Cancels the group's waiting and running steps, and any that are added later. */
  cancel(reason?: unknown): void {
    this.controller.abort(reason);
  }
}
