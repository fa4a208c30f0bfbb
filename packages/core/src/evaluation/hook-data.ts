import type { HookData } from '@openfeature/core';

/** Most hooks store nothing, so the map is made by the first `set`. */
export class LazyHookData implements HookData {
  private map?: Map<string, unknown>;

  set(key: string, value: unknown): void {
    this.map ??= new Map();
    this.map.set(key, value);
  }

  get(key: string): unknown {
    return this.map?.get(key);
  }

  has(key: string): boolean {
    return !!this.map?.has(key);
  }

  delete(key: string): boolean {
    return !!this.map?.delete(key);
  }

  clear(): void {
    this.map?.clear();
  }
}
