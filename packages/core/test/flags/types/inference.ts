// Compiled by types.test.ts, and never run.
import * as server from '@halyard/server';
import {
  type Client,
  defineFlags,
  type Flag,
  getFlag,
  getFlagDetails,
  type JsonValue,
  overrideFlags,
} from '@halyard/web';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';

declare const client: Client;
declare const serverClient: server.Client;

const flags = defineFlags({
  on: { key: 'is-on', defaultValue: false },
  title: { defaultValue: 'Shop' },
  limit: { defaultValue: 10 },
  layout: { defaultValue: { columns: 2, areas: ['top'], sticky: { on: true } } },
  empty: { defaultValue: [] },
  anything: { defaultValue: null },
  theme: { defaultValue: 'light', schema: z.enum(['light', 'dark']) },
  size: { defaultValue: 's', schema: mini.enum(['s', 'l']) },
  tier: { defaultValue: 1, schema: v.picklist([1, 2]) },
  banner: {
    defaultValue: { tags: ['new'] },
    schema: z.object({ tags: z.array(z.string()), url: z.string().optional() }),
  },
  offer: { defaultValue: null, schema: z.object({ percent: z.number() }).nullable() },
  coerced: { defaultValue: 1, schema: z.coerce.number() },
  sale: {
    defaultValue: { ends: new Date(0) },
    schema: z.object({ ends: z.string().transform((text) => new Date(text)) }),
  },
});

expectTypeOf(getFlag(client, flags.on)).toEqualTypeOf<boolean>();
expectTypeOf(getFlag(client, flags.title)).toEqualTypeOf<string>();
expectTypeOf(getFlag(client, flags.limit)).toEqualTypeOf<number>();
expectTypeOf(getFlag(client, flags.layout)).toEqualTypeOf<{
  columns: number;
  areas: string[];
  sticky: { on: boolean };
}>();
expectTypeOf(getFlag(client, flags.empty)).toEqualTypeOf<JsonValue[]>();
expectTypeOf(getFlag(client, flags.anything)).toEqualTypeOf<JsonValue>();
expectTypeOf(getFlag(client, flags.theme)).toEqualTypeOf<'light' | 'dark'>();
expectTypeOf(getFlag(client, flags.size)).toEqualTypeOf<'s' | 'l'>();
expectTypeOf(getFlag(client, flags.tier)).toEqualTypeOf<1 | 2>();
expectTypeOf(getFlag(client, flags.banner).tags).toEqualTypeOf<string[]>();
expectTypeOf(getFlag(client, flags.banner).url).toEqualTypeOf<string | undefined>();
expectTypeOf(getFlag(client, flags.offer)).toEqualTypeOf<{ percent: number } | null>();
expectTypeOf(getFlag(client, flags.sale).ends).toEqualTypeOf<Date>();
expectTypeOf(getFlagDetails(client, flags.theme).value).toEqualTypeOf<'light' | 'dark'>();
expectTypeOf(server.getFlag(serverClient, flags.theme)).toEqualTypeOf<Promise<'light' | 'dark'>>();
expectTypeOf(flags.theme).toExtend<Flag<string>>();

server.createSnapshot(serverClient, flags);
overrideFlags(flags, { on: true, theme: 'dark', coerced: 2, banner: { tags: [] }, sale: { ends: '2030-01-01' } });

interface Limits {
  readonly daily: number;
}
declare const limits: Limits;
const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree);
  },
});
const more = defineFlags({
  limits: { defaultValue: limits },
  loose: { defaultValue: {} as JsonValue },
  tree: { defaultValue: { name: '', children: [] }, schema: Tree },
  json: { defaultValue: { a: [1] }, schema: z.json() },
  pair: { defaultValue: [1, 'a'], schema: z.tuple([z.number(), z.string()]) },
  prices: { defaultValue: {}, schema: z.record(z.string(), z.number()) },
});
expectTypeOf(getFlag(client, more.loose)).toEqualTypeOf<JsonValue>();
expectTypeOf(getFlag(client, more.limits)).toEqualTypeOf<{ daily: number }>();
expectTypeOf(getFlag(client, more.tree).children[0]?.name).toEqualTypeOf<string | undefined>();
expectTypeOf(getFlag(client, more.pair)).toEqualTypeOf<[number, string]>();
expectTypeOf(getFlag(client, more.prices)).toEqualTypeOf<Record<string, number>>();

// @ts-expect-error A default that is no JSON.
defineFlags({ run: { defaultValue: { now: () => {} } } });
// @ts-expect-error A misspelt flag.
getFlag(client, flags.titel);
// @ts-expect-error A key is no declared flag.
getFlag(client, 'title');
// @ts-expect-error A misspelt field.
getFlag(client, flags.layout).colums;
// @ts-expect-error A misspelt override.
overrideFlags(flags, { titel: 'Sale' });
// @ts-expect-error An override outside the schema.
overrideFlags(flags, { theme: 'sepia' });
// @ts-expect-error An override of the wrong type.
server.overrideFlags(flags, { on: 'yes' });
// @ts-expect-error A default outside its enum.
defineFlags({ theme: { defaultValue: 'sepia', schema: z.enum(['light', 'dark']) } });
// @ts-expect-error A default of the wrong type.
defineFlags({ limit: { defaultValue: '1', schema: v.number() } });
// @ts-expect-error A default that lacks a field.
defineFlags({ banner: { defaultValue: {}, schema: mini.object({ text: mini.string() }) } });
// @ts-expect-error No default.
defineFlags({ on: { key: 'is-on' } });
// @ts-expect-error A misspelt option.
defineFlags({ on: { defaultValue: true, shema: z.boolean() } });
// @ts-expect-error The number resolver would be asked for a string flag.
defineFlags({ limit: { defaultValue: 1, schema: z.string().transform(Number) } });
// @ts-expect-error The object resolver would be asked for a string flag.
defineFlags({ ids: { defaultValue: [], schema: z.string().transform((text) => text.split(',')) } });
// @ts-expect-error So it would here.
defineFlags({ code: { defaultValue: null, schema: z.string().nullable() } });
