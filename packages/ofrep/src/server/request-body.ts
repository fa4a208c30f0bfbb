import { StoredContext } from '@halyard/core/internal';
import type { EvaluationContext } from '@openfeature/core';
import * as z from 'zod/mini';
import { nestsTooDeeply, parseJson, readText } from '../protocol/json';

const MAX_BODY_SIZE = 256_000;

const bodySchema = z.object({ context: z.object({ targetingKey: z.nullish(z.string()) }) });

interface Refusal {
  readonly errorCode: 'PARSE_ERROR' | 'INVALID_CONTEXT';
  readonly errorDetails: string;
}

/** The context that an evaluation request carries, or why the request is malformed. */
export async function readContext(request: Request): Promise<{ context: EvaluationContext } | Refusal> {
  if (request.bodyUsed) throw new TypeError('The request body was read before the handler got it.');
  // A body that breaks off is no JSON either.
  const text = await readText(request, MAX_BODY_SIZE).catch(() => '');
  if (text === undefined) return invalid(`The request body is over ${MAX_BODY_SIZE} bytes.`);
  const json = parseJson(text);
  if (json === undefined) return { errorCode: 'PARSE_ERROR', errorDetails: 'The request body is not JSON.' };
  // The body around the context is level 0, so that any context which an SDK takes will pass.
  if (nestsTooDeeply(json, 0)) return invalid(`The context nests past ${StoredContext.maxDepth} levels.`);
  if (!bodySchema.safeParse(json).success) {
    return invalid('The request body needs a "context" object, whose "targetingKey" is a string.');
  }
  // The copy has no `__proto__` fields, which a provider's own merging might turn into prototypes.
  return { context: new StoredContext((json as { context: unknown }).context).copy() };
}

function invalid(errorDetails: string): Refusal {
  return { errorCode: 'INVALID_CONTEXT', errorDetails };
}
