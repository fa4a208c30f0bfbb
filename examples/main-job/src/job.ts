import { resolve } from 'node:path';
import type { Provider as ServerProvider } from '@halyard/server';
import type { Provider as WebProvider } from '@halyard/web';
import {
  type FlagdCore,
  type FlagRequest,
  readFlagsFile,
  SAMPLE_FLAGS_FILE,
  startFlagService,
} from '@halyard-examples/flag-service';
import { failAndRecover, failedSwitchTable, findFailedSwitchMistakes } from './failed-switch';
import { expectedReadings, findMistakes, type Served } from './readings';
import { serveUsers } from './serve-users';
import { switchUsers } from './switch-users';
import { flagTable, table } from './tables';
import { recordTimeline } from './timeline';
import { LATENCY, USERS } from './users';

/** Makes each SDK's provider for the flag service at `baseUrl`. */
export interface Providers {
  web(baseUrl: string): WebProvider;
  server(baseUrl: string): ServerProvider;
}

const USAGE =
  'Usage: npm start -- [flags.json]\nThe file is in the JSON format of flagd. Without one, a sample is used.';

/** Runs the job and gives its exit code: 0 if every value was right, 1 if one was not, 2 if it could not run. */
export async function runJob(args: string[], providers: Providers): Promise<number> {
  const [file] = args;
  if (file === '--help' || file === '-h') {
    console.log(USAGE);
    return 0;
  }
  try {
    if (args.length > 1 || file?.startsWith('-')) throw new Error(USAGE);
    // npm runs a script in the package's folder, and keeps the one that the user was in as INIT_CWD.
    const path = file === undefined ? SAMPLE_FLAGS_FILE : resolve(process.env.INIT_CWD ?? '', file);
    const flags = await readFlagsFile(path);
    const { size } = flags.getFlags();
    if (size === 0) throw new Error(`The flags file ${path} has no flags, so there is nothing to check.`);
    console.log(`Serving ${size} ${size === 1 ? 'flag' : 'flags'} from ${file ?? 'the sample file'} over OFREP.`);
    return judge(flags, await runApplications(flags, providers)) || (await runFailedSwitch(flags));
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    return 2;
  }
}

async function runApplications(flags: FlagdCore, providers: Providers): Promise<Served[]> {
  const service = await startFlagService({ flags, latency });
  const timeline = recordTimeline();
  try {
    const last = await switchUsers(providers.web(service.url), service, flags);
    console.log(`\nWeb: the user changes faster than the service answers.\n${table(timeline.rows)}`);
    console.log(`\nWeb: the flags that it ended on.\n${flagTable([last])}`);
    const served = await serveUsers(providers.server(service.url), flags);
    console.log(`\nServer: ${served.length} requests at once, through one client.\n${flagTable(served)}`);
    return [last, ...served];
  } finally {
    timeline.stop();
    await service.close();
  }
}

async function runFailedSwitch(flags: FlagdCore): Promise<number> {
  const moments = await failAndRecover(flags);
  console.log(`\nWeb, with an ordinary provider: the service is down during a switch.\n${failedSwitchTable(moments)}`);
  const mistakes = findFailedSwitchMistakes(flags, moments);
  if (mistakes.length > 0) {
    console.error(`\nThese values were wrong:\n${table(mistakes.map((line) => [line]))}`);
    return 1;
  }
  console.log("\nThe previous user's flags were hidden, and the right ones came with no call from the application.");
  return 0;
}

/** A single flag is quicker than all of them, and still slower for some users than for others. */
function latency({ key, context }: FlagRequest): number {
  return (LATENCY[context.targetingKey ?? ''] ?? 0) / (key === undefined ? 1 : 100);
}

function judge(flags: FlagdCore, served: Served[]): number {
  const total = served.length * flags.getFlags().size;
  const mistakes = served.flatMap((each) => findMistakes(flags, each));
  if (mistakes.length > 0) {
    console.error(`\n${mistakes.length} of ${total} values were wrong:\n${table(mistakes.map((line) => [line]))}`);
    return 1;
  }
  console.log(`\nAll ${total} values are what flagd-core gives for their user.`);

  const expected = USERS.map((user) => expectedReadings(flags, user));
  const errors = new Set(expected.flat().flatMap(({ error }) => error ?? []));
  if (errors.size > 0) console.log(`Some rules failed in flagd-core:\n${table([...errors].map((line) => [line]))}`);
  if (new Set(expected.map((readings) => JSON.stringify(readings))).size === 1) {
    const fields = Object.keys(USERS[0]).join(', ');
    console.log(`These flags are the same for all users, so a mix-up would not show. Rules can read ${fields}.`);
  }
  return 0;
}
