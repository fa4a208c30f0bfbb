import type { Operation } from './operation';

/**
 * The order of a queue, without a scheduler: which operations exist, and which one a new call may coalesce with.
 * Nothing coalesces across a must-run operation.
 */
export class BaseQueue<O extends Operation> {
  /** The waiting and running operations, in call order. */
  protected readonly operations = new Set<O>();
  /** The newest operation of each key since the last must-run one. */
  protected readonly open = new Map<string | undefined, O>();

  protected enqueue(operation: O): void {
    this.operations.add(operation);
    if (operation.key !== undefined) this.open.set(operation.key, operation);
    else if (this.open.size) {
      const closed = [...this.open.values()];
      this.open.clear();
      // No further call can reach these, so their debounce would only let the must-run operation overtake them.
      for (const each of closed) each.flush();
    }
  }

  protected remove(operation: O): void {
    this.operations.delete(operation);
    if (this.open.get(operation.key) === operation) this.open.delete(operation.key);
  }
}
