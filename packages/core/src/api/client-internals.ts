import { check } from '../support/checks';
import type { BaseClient } from './base-client';

/** A client, with the members that its public type hides. Throws for anything but a Halyard client. */
export function clientInternals<C extends BaseClient>(client: unknown): C {
  check((client as C | undefined)?.runtime, 'client', "a client from Halyard's getClient()", client);
  return client as C;
}
