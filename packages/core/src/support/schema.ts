import type { StandardSchemaV1 } from '@standard-schema/spec';
import { check, lineOf } from './checks';

/** Passes `undefined`, and a schema of any library that implements Standard Schema. */
export function checkSchema(name: string, value: unknown): void {
  check(value === undefined || (value as StandardSchemaV1 | null)?.['~standard'], name, 'a Standard Schema', value);
}

/** What a schema found, each issue behind the path of its field. */
export function describeIssues(issues: readonly StandardSchemaV1.Issue[]): string {
  return issues
    .map(({ path = [], message }) => {
      const field = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
      return lineOf(field ? `${field}: ${message}` : message);
    })
    .join('; ');
}
