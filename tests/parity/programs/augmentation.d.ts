// In a .ts file, or without skipLibCheck, the compiler calls these duplicates, whichever SDK is in use.
import '@openfeature/core';

declare module '@openfeature/core' {
  export type BooleanFlagKey = 'new-checkout';
  export type StringFlagKey = 'theme';
  export type NumberFlagKey = 'limit';
  export type ObjectFlagKey = 'layout';
}
