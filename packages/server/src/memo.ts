import { type ClientState, type FlagKind, KINDS, type Resolution, type Route } from '@halyard/core/internal';
import { type EvaluationContext, type FlagValue, GeneralError, type Logger } from '@openfeature/core';
import type { FlagEvaluationOptions } from './client';
import { fingerprint } from './fingerprint';

/** What one provider said to one question. */
interface Entry {
  readonly provider: object;
  /** The domains that have read it. They keep it when their provider changes. */
  readonly domains: Set<string>;
  readonly answer: Promise<Resolution>;
  /** Settles the answer in the provider's place. Absent once it has settled. */
  giveUp: ((error: Error) => void) | undefined;
}

/** The providers' answers within one request, as they are before any schema or hook. A failure is an answer too. */
export class Memo {
  readonly #entries = new Map<string, Entry[]>();

  /** The route for one evaluation, with the memo in front of its provider. */
  over(route: Route, { scope, runtime }: ClientState, options: FlagEvaluationOptions | undefined): Route {
    const { provider, lease } = route;
    let entry: Entry | undefined;
    const resolver =
      (kind: FlagKind) =>
      (key: string, fallback: FlagValue, context: EvaluationContext, logger: Logger): Promise<Resolution> => {
        entry = this.#entryFor(fingerprint([kind.type, key, fallback, context]), scope, provider, async () => {
          const { problem } = route.latest();
          return (problem as Resolution) ?? kind.resolve(provider as never, key, fallback as never, context, logger);
        });
        return entry.answer.then(copyOf);
      };
    const release = (): void => {
      lease.release();
      // A call's own limits are its own affair. Past the common one, a late answer would contradict the default.
      if (options?.timeout !== undefined || options?.signal?.aborted) return;
      const limit = `the evaluationTimeout of ${runtime.settings.evaluationTimeout} ms`;
      entry?.giveUp?.(new GeneralError(`An earlier read of this flag in the request timed out at ${limit}.`));
    };
    const memoized: Route = {
      ...route,
      provider: {
        get metadata() {
          return provider.metadata;
        },
        get hooks() {
          return provider.hooks;
        },
        resolveBooleanEvaluation: resolver(KINDS.boolean),
        resolveStringEvaluation: resolver(KINDS.string),
        resolveNumberEvaluation: resolver(KINDS.number),
        resolveObjectEvaluation: resolver(KINDS.object),
      } as Route['provider'],
      problem: undefined,
      lease: { acquire: () => lease.acquire(), release },
      latest: () => ({ ...memoized, overrides: route.latest().overrides }),
    };
    return memoized;
  }

  #entryFor(question: string, domain: string, provider: object, ask: () => Promise<Resolution>): Entry {
    const entries = this.#entries.get(question) ?? [];
    this.#entries.set(question, entries);
    let entry = entries.find((each) => each.domains.has(domain)) ?? entries.find((each) => each.provider === provider);
    if (!entry) {
      entry = createEntry(provider, ask());
      entries.push(entry);
    }
    entry.domains.add(domain);
    return entry;
  }
}

function createEntry(provider: object, asked: Promise<Resolution>): Entry {
  let giveUp: Entry['giveUp'];
  const answer = new Promise<Resolution>((resolve, reject) => {
    giveUp = reject;
    asked
      .then(copyOf)
      .then(resolve, reject)
      .then(() => {
        entry.giveUp = undefined;
      });
  });
  const entry: Entry = { provider, domains: new Set(), answer, giveUp };
  return entry;
}

/** Neither the provider nor a reader can then change what the next reader gets. */
function copyOf(resolution: Resolution): Resolution {
  const { value } = resolution;
  try {
    return { ...resolution, value: typeof value === 'object' ? structuredClone(value) : value };
  } catch {
    // It is no JSON value, and stays as it is.
    return resolution;
  }
}
