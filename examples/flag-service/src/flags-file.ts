import { readFile, stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { FlagdCore } from '@openfeature/flagd-core';
import * as z from 'zod/mini';
import { faultOf, object } from './flag-faults';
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

const ignore = (): void => {};
const SILENT = { debug: ignore, info: ignore, warn: ignore, error: ignore };

const NO_FLAGS = 'it needs a "flags" object at the top level, with a property for each flag';
const fileSchema = z.object({ flags: object(NO_FLAGS) }, { error: NO_FLAGS });

/** A flags file cannot be used. The message names the file and the cause, and is fit to print as it is. */
export class FlagsFileError extends Error {
  override readonly name = 'FlagsFileError';
}

/**
 * Loads a JSON flags file in flagd's format, of up to 10 MB, in UTF-8 or UTF-16.
 *
 * @param warn Told of each broken flag, which is left out. The message is fit to print as it is.
 * @throws {FlagsFileError} If it is missing or malformed, or if every flag is broken.
 */
export async function readFlagsFile(path: string, warn: (message: string) => void = console.warn): Promise<FlagdCore> {
  try {
    if ((await stat(path)).size > MAX_MEGABYTES * 1e6) throw new Error(`it is larger than ${MAX_MEGABYTES} MB.`);
    const { flags, faults } = loadFlags(decodeText(await readFile(path)));
    if (faults.length > 0 && flags.getFlags().size === 0) throw new Error(faults.join('\n'));
    for (const fault of faults) warn(`Warning: left out ${fault}`);
    return flags;
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new FlagsFileError(`Cannot use the flags file ${path}: ${FILE_ERRORS[code] ?? message}`, { cause });
  }
}

function loadFlags(text: string): { flags: FlagdCore; faults: string[] } {
  const file = parseJson(text) as z.infer<typeof fileSchema>;
  const issue = fileSchema.safeParse(file).error?.issues[0];
  if (issue) throw new Error(`${issue.message}.`);
  const sound = new Map(Object.entries(file.flags));
  const faults: string[] = [];
  const leaveOut = (key: string, fault: string): void => {
    sound.delete(key);
    // A control character in a name must not steer the terminal.
    faults.push(`flag ${JSON.stringify(key).replace(/[\p{Cc}\u2028\u2029]/gu, '\uFFFD')}: ${fault}.`);
  };
  const compile = (): FlagdCore => {
    const flags = new FlagdCore(undefined, SILENT);
    flags.setConfigurations(JSON.stringify({ ...file, flags: Object.fromEntries(sound) }));
    return flags;
  };

  // flagd-core refuses a whole file for one fault of structure, and does not name the flag.
  for (const [key, flag] of sound) {
    const fault = faultOf(key, flag);
    if (fault) leaveOut(key, fault);
  }
  const flags = compile();
  for (const [key, flag] of flags.getFlags()) {
    if (flag.evaluate({}).errorCode !== 'PARSE_ERROR') continue;
    leaveOut(key, 'its "targeting" is invalid. Check its operators, and the names after "$ref"');
  }
  return { flags: sound.size === flags.getFlags().size ? flags : compile(), faults };
}
