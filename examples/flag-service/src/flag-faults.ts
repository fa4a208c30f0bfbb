import * as z from 'zod/mini';

/** The providers' limit for a flag's value. */
const MAX_VALUE_DEPTH = 100;
/** flagd-core walks a flag by recursion. */
const MAX_FLAG_DEPTH = 500;
/** Node's HTTP server takes 16 kB for the URL and all headers. */
const MAX_ESCAPED_KEY = 8000;

export const object = (error: string): z.ZodMiniType<Record<string, unknown>> =>
  z.record(z.string(), z.unknown(), { error });

const flagSchema = z
  .object(
    {
      state: z.enum(['ENABLED', 'DISABLED'], { error: '"state" must be "ENABLED" or "DISABLED"' }),
      variants: object('"variants" must be an object'),
      defaultVariant: z.nullish(z.string({ error: '"defaultVariant" must be a string or null' })),
      targeting: z.nullish(object('"targeting" must be an object')),
    },
    { error: 'it must be an object' },
  )
  .check(
    z.refine(({ variants, defaultVariant }) => !defaultVariant || Object.hasOwn(variants, defaultVariant), {
      error: '"defaultVariant" must name one of its "variants"',
    }),
  );

/** Why a flag of a file cannot be served, or `undefined` if its shape is sound. */
export function faultOf(key: string, flag: unknown): string | undefined {
  if (/^\.{0,2}$|\p{Surrogate}/u.test(key) || encodeURIComponent(key).length > MAX_ESCAPED_KEY) {
    return 'OFREP cannot put this name in a URL';
  }
  const { data, error } = flagSchema.safeParse(flag);
  if (!data) return error.issues[0]?.message;
  return faultOfJson(data.variants, MAX_VALUE_DEPTH + 1, 'a variant') ?? faultOfJson(flag, MAX_FLAG_DEPTH, 'it');
}

function faultOfJson(value: unknown, levels: number, subject: string): string | undefined {
  if (typeof value === 'number' && !Number.isFinite(value)) return `${subject} holds a number that is too large`;
  if (typeof value !== 'object' || !value) return undefined;
  if (!levels) return `${subject} nests too deeply`;
  for (const field of Object.values(value)) {
    const fault = faultOfJson(field, levels - 1, subject);
    if (fault) return fault;
  }
  return undefined;
}
