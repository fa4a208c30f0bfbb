/** The method that `console.log` calls on the server-side runtimes, to learn what to print for an object. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');
