import { defineFlags } from '@halyard/react';

/** Declared once, for the server and the browser. */
export const flags = defineFlags({
  greeting: { defaultValue: 'Hello' },
  discount: { defaultValue: 0 },
  sale: { defaultValue: false },
});
