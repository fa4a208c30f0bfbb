import { join } from 'node:path';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { REPLACEMENTS } from './packages.js';

const suite = (name: string, options: TestProjectInlineConfiguration['test']): TestProjectInlineConfiguration => ({
  extends: true,
  test: {
    name: `drop-in: ${name}`,
    root: import.meta.dirname,
    include: ['suite/*.test.{js,jsx}', 'suite/*.vitest.js'],
    globals: true,
    environment: 'jsdom',
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    ...options,
  },
});

/** The suite on the official packages, on ours, and on the official ones with `/register` imported first. */
export const dropInProjects: TestProjectInlineConfiguration[] = [
  suite('official', {}),
  suite('halyard', { alias: REPLACEMENTS }),
  suite('registered', { include: ['suite/*.test.{js,jsx}'], setupFiles: [join(import.meta.dirname, 'register.js')] }),
];
