import { createOfrepHandler } from '@halyard/ofrep/server';
import { flags } from '../../../../../../flags/declared';
import { currentContext } from '../../../../../../flags/session';

/** Serves the declared flags to the browser. The session decides who the user is, whatever the browser sends. */
export const POST = createOfrepHandler({ flags, context: currentContext });
