import { createHash } from 'node:crypto';

/** A deep copy that keeps classes and shared references. */
function copy(value, copies = new Map()) {
  if (typeof value !== 'object' || !value) return value;
  let made = copies.get(value);
  if (made) return made;
  made = Array.isArray(value) ? [] : value instanceof Set || value instanceof Map ? new value.constructor() : {};
  copies.set(value, made);
  if (Array.isArray(value)) for (const each of value) made.push(copy(each, copies));
  else if (value instanceof Set) for (const each of value) made.add(copy(each, copies));
  else if (value instanceof Map) for (const [key, each] of value) made.set(key, copy(each, copies));
  else for (const key in value) made[key] = copy(value[key], copies);
  return value.constructor === made.constructor ? made : Object.setPrototypeOf(made, Object.getPrototypeOf(value));
}

/** The same for two states only if they have the same content and share the same references. */
function fingerprint(state) {
  const seen = new Map();
  const write = (value) => {
    if (typeof value !== 'object' || !value) return `${value}`;
    if (seen.has(value)) return `#${seen.get(value)}`;
    seen.set(value, seen.size);
    let text = '{';
    if (Symbol.iterator in value) for (const each of value) text += `${write(each)},`;
    // What is not an item of a collection: a line's open entries, and every plain field.
    if (!Array.isArray(value))
      for (const key in value) if (value[key] !== undefined) text += `${key}:${write(value[key])},`;
    return `${text}}`;
  };
  return createHash('sha1').update(write(state)).digest('latin1');
}

/**
 * Visits every state that `moves` can reach from `first`, each once. A move that throws ends the search, with the path
 * that led to it.
 */
export function explore(first, moves, visit) {
  const visited = new Set();
  const search = (state, path) => {
    visit(state);
    for (const [name, make] of moves(state)) {
      const next = copy(state);
      try {
        make(next);
      } catch (cause) {
        throw new Error(`${cause.message}, after: ${[...path, name].join('; ')}`, { cause });
      }
      const key = fingerprint(next);
      if (visited.has(key)) continue;
      visited.add(key);
      search(next, [...path, name]);
    }
  };
  search(first, []);
  return visited.size;
}
