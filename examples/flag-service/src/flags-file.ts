import { readFile, stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { FlagdCore } from '@openfeature/flagd-core';
import * as z from 'zod/mini';
import { decodeText, parseJson } from './json-text';

/** The path of the sample file. Its rules read `targetingKey`, `plan` and `country`. */
export const SAMPLE_FLAGS_FILE: string = fileURLToPath(new URL('../flags.json', import.meta.url));

const MAX_MEGABYTES = 10;

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file.',
  ENOTDIR: 'there is no such file.',
  EISDIR: 'it is a folder.',
  EACCES: 'permission to read it was denied.',
};

const object = (error: string): z.ZodMiniType<Record<string, unknown>> => z.record(z.string(), z.unknown(), { error });

const NO_FLAGS = 'it needs a "flags" object at the top level, with a property for each flag';
const fileSchema = z.object({ flags: object(NO_FLAGS) }, { error: NO_FLAGS });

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

/** A flags file cannot be used. The message names the file and the cause, and is fit to print as it is. */
export class FlagsFileError extends Error {
  override readonly name = 'FlagsFileError';
}

/**
 * Loads a JSON flags file in flagd's format, of up to 10 MB, in UTF-8 or UTF-16.
 *
 * @throws {FlagsFileError} If it is missing, malformed or invalid.
 */
export async function readFlagsFile(path: string): Promise<FlagdCore> {
  try {
    if ((await stat(path)).size > MAX_MEGABYTES * 1e6) throw new Error(`it is larger than ${MAX_MEGABYTES} MB.`);
    return loadFlags(decodeText(await readFile(path)));
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new FlagsFileError(`Cannot use the flags file ${path}: ${FILE_ERRORS[code] ?? message}`, { cause });
  }
}

function loadFlags(text: string): FlagdCore {
  // flagd-core reports every fault of structure in the same words, without the flag's name.
  const file = parseJson(text) as z.infer<typeof fileSchema>;
  checkShape(fileSchema, file, '');
  for (const [key, flag] of Object.entries(file.flags)) {
    const where = `flag ${JSON.stringify(key)}: `;
    if (/^\.{0,2}$/.test(key)) throw new Error(`${where}OFREP cannot put this name in a URL.`);
    checkShape(flagSchema, flag, where);
  }

  // It only warns of a targeting rule that it cannot compile.
  const warnings: unknown[] = [];
  const ignore = (): void => {};
  const warn = (message: unknown): void => void warnings.push(message);
  const flags = new FlagdCore(undefined, { debug: ignore, info: ignore, warn, error: ignore });
  flags.setConfigurations(text);
  if (warnings.length > 0) throw new Error(`${warnings[0]}. Check its operators, and the names after "$ref".`);
  return flags;
}

function checkShape(schema: z.ZodMiniType, value: unknown, where: string): void {
  const issue = schema.safeParse(value).error?.issues[0];
  if (issue) throw new Error(`${where}${issue.message}.`);
}
