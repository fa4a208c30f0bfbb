import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listenOnLoopback } from '@halyard-examples/flag-service';
import { afterAll, afterEach, expect } from 'vitest';
import { root } from '../../scripts/pnpm.mjs';
import { run } from './commands';

/** Each with its commands to add a package and to start Node. Yarn keeps its default linker, Plug'n'Play. */
export const INSTALLERS = [
  { name: 'npm', add: ['npm', 'install'], node: ['node'] },
  { name: 'pnpm', add: ['pnpm', 'add'], node: ['node'] },
  { name: 'Yarn', add: ['yarn', 'add'], node: ['yarn', 'node'] },
];

/** Runs the commands that a section of docs/install.md gives for an installer, as they stand there. */
export function runFromManual(folder: string, heading: string, { add }, checkout: string) {
  const sections = readFileSync(join(root, 'docs/install.md'), 'utf8').split(/^## /m);
  const blocks = sections.find((section) => section.startsWith(`${heading}\n`)).matchAll(/^```sh\n(.*?)^```/gms);
  const [, commands] = [...blocks].find(([, block]) => new RegExp(`^${add.join(' ')} `, 'm').test(block));
  return run(folder, 'sh', '-ec', commands.replaceAll('/path/to/halyard', join(checkout, '.')));
}

/** A registry for the `@halyard` scope that has nothing. A test during or before which it was asked fails. */
export async function watchedRegistry() {
  const requests: string[] = [];
  const server = await listenOnLoopback(async (request, response) => {
    requests.push(decodeURIComponent(request.url));
    response.writeHead(404, { 'content-type': 'application/json' }).end('{}');
  });
  const takeRequests = () => requests.splice(0);
  afterEach(() => expect(takeRequests(), 'requests for an @halyard name').toEqual([]));
  afterAll(server.close);

  /** Points the scope here, for the installs that run in a folder. */
  async function watch(folder: string) {
    appendFileSync(join(folder, '.npmrc'), `@halyard:registry=${server.url}\n`);
    // Yarn reads none of npm's settings.
    const npmRegistryServer = (await run(root, 'npm', 'config', 'get', 'registry')).trim();
    const npmScopes = { halyard: { npmRegistryServer: server.url } };
    const settings = { npmRegistryServer, npmScopes, unsafeHttpWhitelist: [new URL(server.url).hostname] };
    writeFileSync(join(folder, '.yarnrc.yml'), JSON.stringify(settings));
  }

  async function newApplication(folder: string) {
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'application', private: true }));
    await watch(folder);
  }

  return { watch, newApplication, takeRequests };
}
