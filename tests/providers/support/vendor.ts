import type { EvaluationContext, Provider } from '@halyard/web';
import type { Protocol } from './stand-in';

/** A published provider, and as much of its service as it needs. */
export interface Vendor {
  name: string;
  protocol: Protocol;
  /** The set-up of docs/providers.md, with every address at the stand-in. */
  create(url: string, context: EvaluationContext, options?: object): Provider;
  /** The context of a visitor who has signed out, if `{}` will not do. */
  signedOut?: EvaluationContext;
  /** Whether its calls fail without Halyard being able to tell. */
  hidesFailures?: boolean;
  /** Whether it loads flags for the global context, whichever it was given. */
  readsGlobalContext?: boolean;
  tracks?: boolean;
}
