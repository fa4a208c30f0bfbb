import { getFlag, OpenFeature, withRequestContext } from '@halyard/server';
import { flags } from '../../../flags/declared';
import { currentContext } from '../../../flags/session';

/** A price after the user's discount. Every evaluation in the handler gets the session's context. */
export const POST = withRequestContext(currentContext, async (request: Request): Promise<Response> => {
  const price: unknown = (await request.json().catch(() => undefined))?.price;
  if (typeof price !== 'number') return Response.json({ error: 'Send JSON with a numeric price.' }, { status: 400 });
  const discount = await getFlag(OpenFeature.getClient(), flags.discount);
  return Response.json({ price: (price * (100 - discount)) / 100 });
});
