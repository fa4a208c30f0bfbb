// The browser reads JSON without zod. Here each of its readers has to agree with a zod schema, on well-formed input
// with random damage.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { parseFlag } from '../src/protocol/flag-result';
import { parseFlagSet, parseSnapshot } from '../src/web/flag-set';
import { readDirectory, readEntry, readIndex } from '../src/web/stored-format';
import { parseStreams } from '../src/web/stream-address';
import { triggerOf } from '../src/web/streaming/read-events';

const text = z.nullish(z.string());
const anything = z.optional(z.unknown());
const flagSchema = z.object({
  value: anything,
  variant: text,
  reason: text,
  metadata: z.nullish(z.record(z.string(), z.unknown())),
  errorCode: text,
  errorDetails: text,
});
const bulkSchema = z.object({ flags: z.array(z.unknown()) });
const keyedSchema = z.object({ key: z.string() });
const snapshotSchema = z.object({ version: z.literal(1), contextHash: z.string(), flags: z.array(z.unknown()) });
const entrySchema = z.object({
  version: z.literal(1),
  id: z.literal('id'),
  savedAt: z.number(),
  etag: z.optional(z.string().check(z.regex(/^[ -~\x80-\xff]*$/))),
  data: bulkSchema,
});
const indexSchema = z.object({
  version: z.literal(1),
  ttl: z.optional(z.number()),
  entries: z.array(z.object({ id: z.string(), savedAt: z.number(), size: z.number() })),
});
const directorySchema = z.object({ version: z.literal(1), services: z.array(z.string()) });
const streamSchema = z.object({
  type: z.literal('sse'),
  url: text,
  endpoint: z.nullish(z.object({ origin: text, requestUri: z.string() })),
  inactivityDelaySec: z.nullish(z.number()),
});
const eventSchema = z.object({
  type: z.literal('refetchEvaluation'),
  etag: z.catch(z.optional(z.string()), undefined),
  lastModified: z.catch(z.optional(z.union([z.number(), z.string()])), undefined),
});

/** Written as `1e999`, which parses as Infinity. */
const HUGE = '(huge)';
const junk = fc.oneof(
  fc.constantFrom(undefined, null, 0, 1, '1', '', 'a\nb', true, [], {}, HUGE),
  fc.jsonValue({ maxDepth: 2 }),
);

/** The sample, with now and then a part of it missing or replaced. */
function damaged(sample: unknown): fc.Arbitrary<unknown> {
  let intact: fc.Arbitrary<unknown> = fc.constant(sample);
  if (Array.isArray(sample)) intact = fc.tuple(...sample.map(damaged));
  else if (typeof sample === 'object' && sample) {
    intact = fc.record(Object.fromEntries(Object.entries(sample).map(([name, field]) => [name, damaged(field)])));
  }
  return fc.oneof({ arbitrary: intact, weight: 7 }, { arbitrary: junk, weight: 1 });
}

/** Runs `compare` on damaged copies, of which the schema has to pass some and refuse some. */
function agree(schema: z.ZodMiniType, sample: unknown, compare: (json: never, data: never, text: string) => void) {
  const verdicts = new Set<boolean>();
  const property = fc.property(damaged(sample), (value) => {
    const source = (JSON.stringify(value) ?? 'null').replaceAll(`"${HUGE}"`, '1e999');
    const json = JSON.parse(source);
    const { success, data } = schema.safeParse(json);
    verdicts.add(success);
    compare(json as never, data as never, source);
  });
  fc.assert(property, { seed: 14, numRuns: 1500 });
  expect(verdicts.size).toBe(2);
}

const flag = {
  key: 'a',
  value: 1,
  variant: 'v',
  reason: 'SPLIT',
  metadata: { a: 1 },
  errorCode: null,
  errorDetails: 'x',
};

test('a flag', () => {
  agree(flagSchema, flag, (json, data: z.infer<typeof flagSchema>) => {
    if (!z.record(z.string(), z.unknown()).safeParse(json).success) return;
    const read = parseFlag(json);
    expect(!!read.errorDetails?.startsWith('The flag is malformed')).toBe(!data);
    if (!data || data.errorCode) return;
    expect([read.value, read.variant, read.reason]).toEqual([
      data.value,
      data.variant ?? undefined,
      data.reason ?? undefined,
    ]);
  });
});

test('a reply', () => {
  agree(bulkSchema, { flags: [flag, { key: 'b' }], metadata: {}, eventStreams: [] }, (json, data: { flags: [] }) => {
    const keys = data?.flags.flatMap((each) => keyedSchema.safeParse(each).data?.key ?? []);
    const set = parseFlagSet(json);
    expect(set && new Set(set.flags.keys())).toEqual(keys && new Set(keys));
  });
});

test('a snapshot', () => {
  agree(snapshotSchema, { version: 1, contextHash: 'hash', flags: [flag] }, (json, data: { contextHash: string }) => {
    expect(parseSnapshot(json, 0)?.hash).toBe(data?.contextHash);
  });
});

test('a stored entry', () => {
  const entry = { version: 1, id: 'id', savedAt: 5, etag: '"v1"', data: { flags: [flag] } };
  agree(entrySchema, entry, (_, data: z.infer<typeof entrySchema>, source) => {
    const read = readEntry('id', source);
    expect(read && [read.savedAt, read.set.etag]).toEqual(data && [data.savedAt, data.etag]);
  });
});

test('an index', () => {
  const index = { version: 1, ttl: 9, entries: [{ id: 'id', savedAt: 5, size: 7 }] };
  agree(indexSchema, index, (_, data: z.infer<typeof indexSchema>, source) => {
    expect(readIndex(source)).toMatchObject(data ?? { entries: [] });
  });
});

test('a directory', () => {
  agree(directorySchema, { version: 1, services: ['a', 'b'] }, (_, data: { services: string[] }, source) => {
    expect(readDirectory(source)).toEqual(data?.services ?? []);
  });
});

test("a stream's address", () => {
  const url = 'https://flags.example.com/events';
  const stream = { type: 'sse', url, endpoint: { origin: null, requestUri: '/events' }, inactivityDelaySec: 30 };
  agree(streamSchema, stream, (json, data: z.infer<typeof streamSchema>) => {
    if (!data) expect(parseStreams([json], 'https://flags.example.com')).toEqual([]);
    else if (data.url === url) expect(parseStreams([json])).toMatchObject([{ url }]);
  });
});

test("a stream's event", () => {
  const event = { type: 'refetchEvaluation', etag: 'v2', lastModified: 5 };
  agree(eventSchema, event, (json, data: z.infer<typeof eventSchema>) => {
    const query = data && { flagConfigEtag: data.etag, flagConfigLastModified: data.lastModified };
    expect(triggerOf(json)?.query).toEqual(query);
  });
});
