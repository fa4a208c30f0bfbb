import { InvalidContextError } from '@openfeature/core';

/** How deeply a context may nest. */
export const MAX_DEPTH = 100;

type Fields = Record<PropertyKey, unknown>;

interface Copying {
  readonly freeze: boolean;
  /** The copy of each object that was met, so that cycles and shared objects keep their shape. */
  readonly copies: Map<object, object>;
}

/**
 * A deep copy of a context in plain objects, on which every field reads as it does on the original now.
 *
 * What `Object.keys` and JSON do not show of the original, such as a class's getters, they do not show of the copy
 * either, so that a provider sends its service nothing more. Only `targetingKey` is always shown.
 *
 * @throws InvalidContextError if the context nests too deeply.
 */
export function copyContext(context: object, freeze: boolean): object {
  return copyObject(context, { freeze, copies: new Map() }, 1, false);
}

/** As `{ ...base, ...patch }` of two copies, but with the fields that a spread would leave out. */
export function mergeContexts(base: object, patch: object): object {
  const fields = { ...Object.getOwnPropertyDescriptors(base), ...Object.getOwnPropertyDescriptors(patch) };
  // It speaks for one of the two only.
  if (!fields.toJSON?.enumerable) delete fields.toJSON;
  return Object.defineProperties({}, fields);
}

/** @param hidden Whether the value was reached through a field that is not enumerable. */
function copyValue(value: unknown, copying: Copying, depth: number, hidden: boolean): unknown {
  if (typeof value !== 'object' || !value) return value;
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Date]') return new Date(+value);
  if (!Array.isArray(value)) {
    // A Map, a URL or an id class keeps its content where a copy of its fields would lose it.
    if (tag !== '[object Object]' || ('toJSON' in value && !Object.hasOwn(value, 'toJSON'))) return value;
    // Getters can lead from one new instance to the next without end.
    if (hidden && parentOf(value)) return value;
  }
  return copying.copies.get(value) ?? copyObject(value, copying, depth, hidden);
}

function copyObject(original: object, copying: Copying, depth: number, hidden: boolean): object {
  if (depth > MAX_DEPTH) throw new InvalidContextError(`A context may nest at most ${MAX_DEPTH} levels deep.`);
  const isArray = Array.isArray(original);
  const copy = (isArray ? [] : {}) as Fields;
  copying.copies.set(original, copy);

  const keys = Object.keys(original);
  for (const key of keys) {
    if (key !== '__proto__') copy[key] = copyValue((original as Fields)[key], copying, depth + 1, hidden);
  }
  if (depth === 1 && !Object.hasOwn(copy, 'targetingKey')) {
    const targetingKey = read(original, 'targetingKey');
    if (typeof targetingKey === 'string') copy.targetingKey = targetingKey;
  }
  if (!isArray && hasOtherFields(original, keys)) copyOtherFields(original, copy, copying, depth);
  return copying.freeze ? Object.freeze(copy) : copy;
}

function hasOtherFields(object: object, keys: string[]): boolean {
  // These two calls together take less time than `Reflect.ownKeys`.
  const count = Object.getOwnPropertyNames(object).length + Object.getOwnPropertySymbols(object).length;
  return count > keys.length || !!parentOf(object);
}

/** Copies what `Object.keys` misses: symbols, fields that are not enumerable, and getters and methods of a class. */
function copyOtherFields(original: object, copy: Fields, copying: Copying, depth: number): void {
  // Symbols that are not enumerable are where frameworks keep their books.
  for (const symbol of Object.getOwnPropertySymbols(original)) {
    if (Object.prototype.propertyIsEnumerable.call(original, symbol)) copy[symbol] = (original as Fields)[symbol];
  }
  for (let owner: object | undefined = original; owner; owner = parentOf(owner)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (key === '__proto__' || key === 'constructor' || Object.hasOwn(copy, key)) continue;
      const field = read(original, key);
      // A method needs the original's private fields.
      const value = typeof field === 'function' ? field.bind(original) : copyValue(field, copying, depth + 1, true);
      Object.defineProperty(copy, key, { value, writable: true, configurable: true });
    }
  }
  if (depth === 1 && 'toJSON' in original && !Object.hasOwn(original, 'toJSON') && typeof copy.toJSON === 'function') {
    // Requests are made from this, and must not follow later changes of the original.
    const json = copyValue(copy.toJSON(), { freeze: true, copies: new Map() }, depth + 1, true);
    copy.toJSON = () => json;
  }
}

/** A getter that throws, as one may while nobody is signed in, leaves its field `undefined`. */
function read(original: object, key: string): unknown {
  try {
    return (original as Fields)[key];
  } catch {
    return undefined;
  }
}

/** An object's prototype, unless that is the `Object.prototype` of this or another realm. */
function parentOf(object: object): object | undefined {
  const parent: object | null = Object.getPrototypeOf(object);
  return !parent || parent === Object.prototype || Object.hasOwn(parent, 'isPrototypeOf') ? undefined : parent;
}
