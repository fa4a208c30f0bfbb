// SHA-256 (FIPS 180-4), for the ids of contexts. It guards no secret. WebCrypto's is asynchronous and absent from pages
// that are not served securely, and a general library adds 2 kB to every page that loads flags.

const BLOCK_SIZE = 64;
const ROUNDS = 64;

type State = [number, number, number, number, number, number, number, number];

// The standard defines its constants as the first 32 bits of the fractions of the roots of the first primes.
const INITIAL_STATE = /* @__PURE__ */ fractionsOfRoots(8, (prime) => Math.sqrt(prime));
const ROUND_CONSTANTS = /* @__PURE__ */ fractionsOfRoots(ROUNDS, (prime) => Math.cbrt(prime));

/** The digest, as 64 hex digits. */
export function sha256(bytes: ArrayLike<number>): string {
  const message = padded(bytes);
  const state = [...INITIAL_STATE] as State;
  const schedule = new Int32Array(ROUNDS);
  for (let offset = 0; offset < message.byteLength; offset += BLOCK_SIZE) {
    for (let t = 0; t < ROUNDS; t++) schedule[t] = t < 16 ? message.getInt32(offset + t * 4) : expand(schedule, t);
    compress(state, schedule);
  }
  return state.map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}

/** The bytes, a one bit, zeros, and their length in bits, which ends a block. */
function padded(bytes: ArrayLike<number>): DataView {
  const { length } = bytes;
  const blocks = new Uint8Array(Math.ceil((length + 9) / BLOCK_SIZE) * BLOCK_SIZE);
  blocks.set(bytes);
  blocks[length] = 0x80;
  const message = new DataView(blocks.buffer);
  message.setUint32(blocks.length - 8, (length * 8) / 2 ** 32);
  message.setUint32(blocks.length - 4, length * 8);
  return message;
}

/** Word `t` of a block's schedule, from those before it. */
function expand(schedule: Int32Array, t: number): number {
  const early = schedule[t - 15] as number;
  const late = schedule[t - 2] as number;
  const sigma0 = rotate(early, 7) ^ rotate(early, 18) ^ (early >>> 3);
  const sigma1 = rotate(late, 17) ^ rotate(late, 19) ^ (late >>> 10);
  return (sigma1 + (schedule[t - 7] as number) + sigma0 + (schedule[t - 16] as number)) | 0;
}

function compress(state: State, schedule: Int32Array): void {
  let [a, b, c, d, e, f, g, h] = state;
  for (let t = 0; t < ROUNDS; t++) {
    const sum0 = rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22);
    const sum1 = rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25);
    const choice = (e & f) ^ (~e & g);
    const majority = (a & b) ^ (a & c) ^ (b & c);
    const mixed = (h + sum1 + choice + (ROUND_CONSTANTS[t] as number) + (schedule[t] as number)) | 0;
    h = g;
    g = f;
    f = e;
    e = (d + mixed) | 0;
    d = c;
    c = b;
    b = a;
    a = (mixed + sum0 + majority) | 0;
  }
  [a, b, c, d, e, f, g, h].forEach((word, index) => {
    state[index] = ((state[index] as number) + word) | 0;
  });
}

function rotate(word: number, bits: number): number {
  return (word >>> bits) | (word << (32 - bits));
}

function fractionsOfRoots(count: number, root: (prime: number) => number): Int32Array {
  const primes: number[] = [];
  for (let candidate = 2; primes.length < count; candidate++) {
    if (primes.every((prime) => candidate % prime)) primes.push(candidate);
  }
  return Int32Array.from(primes, (prime) => (root(prime) % 1) * 2 ** 32);
}
