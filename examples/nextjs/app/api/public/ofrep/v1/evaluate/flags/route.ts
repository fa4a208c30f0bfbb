import { createOfrepHandler } from '@halyard/ofrep/server';
import { flags } from '../../../../../../../flags/declared';

/** Serves the flags that are the same for everyone. */
export const POST = createOfrepHandler({ flags: { sale: flags.sale }, context: () => ({}) });
