// Builds the playground's pages, and serves them and their flag service on loopback.
import { fileURLToPath } from 'node:url';
import { toNodeListener } from '@halyard/ofrep/server';
import { build, type InlineConfig, preview } from 'vite';
import { createFlagService } from './flag-service';

const port = Number(process.env.PORT || 4173);
if (!Number.isInteger(port) || port < 0 || port > 65_535) {
  console.error(`PORT must be a whole number from 0 to 65535, but is ${process.env.PORT}.`);
  process.exit(1);
}

const flagService = toNodeListener(await createFlagService());
const config: InlineConfig = {
  root: fileURLToPath(new URL('..', import.meta.url)),
  configFile: false,
  logLevel: 'warn',
  appType: 'mpa',
  // 'use client' means nothing in a bundle that is all for the browser.
  build: { rolldownOptions: { input: ['index.html', 'cache.html'], checks: { moduleLevelDirective: false } } },
  // If the port is taken, the next free one is used.
  preview: { host: '127.0.0.1', port },
  plugins: [
    {
      name: 'flag-service',
      configurePreviewServer: ({ middlewares }) => void middlewares.use('/ofrep', flagService),
    },
  ],
};

console.error('Building the playground.');
await build(config);
const { resolvedUrls } = await preview(config);
console.log(`The playground is at ${resolvedUrls?.local[0]}\nPress Ctrl+C to stop it.`);
