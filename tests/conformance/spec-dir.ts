import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const specDir = resolve(root, process.env.OPENFEATURE_SPEC_DIR || '../shared/openfeature-spec');

/** The path of a file or folder of the OpenFeature specification. If it is absent, the error says how to get it. */
export function specPath(name: string): string {
  const path = resolve(specDir, name);
  if (existsSync(path)) return path;
  throw new Error(
    [
      `${path} does not exist. The conformance tests read the OpenFeature specification from outside this repository.`,
      'Put these in one folder, and name it in OPENFEATURE_SPEC_DIR (default: ../shared/openfeature-spec):',
      '  specification.json  from https://github.com/open-feature/spec',
      '  gherkin/            from specification/assets/gherkin of the same repository',
      '  ofrep/              openapi.yaml and event-streams.yaml, from service/ of https://github.com/open-feature/protocol',
    ].join('\n'),
  );
}

/** The text of a file of the specification, such as `ofrep/openapi.yaml`. */
export function readSpec(name: string): string {
  return readFileSync(specPath(name), 'utf8');
}
