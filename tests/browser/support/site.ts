import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium';

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

/** Runs Node in an example's folder. */
export function runNode(example: string, args: string[]) {
  const child = spawn(process.execPath, args, {
    cwd: fileURLToPath(new URL(`../../../examples/${example}`, import.meta.url)),
    env: { ...process.env, NODE_ENV: 'production', NO_COLOR: '1', PORT: '0' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  const printedUrl = new Promise<string>((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const url = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec(output)?.[1];
        if (url) resolve(url);
      });
    }
  });
  const exited = once(child, 'close');
  const fail = (): never => expect.fail(`node ${args.join(' ')} ended in examples/${example}:\n${output}`);
  return {
    output: () => output,
    url: () => Promise.race([printedUrl, exited.then(fail)]),
    succeeded: () => exited.then(([code]) => code === 0 || fail()),
    async stop() {
      child.kill();
      await exited;
    },
  };
}

type Server = Pick<ReturnType<typeof runNode>, 'output' | 'url' | 'stop'>;

/** Gives a test file a browser, and a server that has printed its URL. */
export function useSite(start: () => Server | Promise<Server>) {
  let browser: Browser | undefined;
  let server: Server | undefined;

  beforeAll(async () => {
    browser = await launchChromium();
    server = await start();
    site.url = await server.url();
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  const site = {
    url: '',
    serverOutput: () => server?.output(),
    /** A blank tab of a new visitor. An uncaught error, or a request to another origin, fails the test. */
    async newVisitor(options: BrowserContextOptions = {}) {
      const context = await (browser as Browser).newContext({ baseURL: site.url, ...options });
      const page = await context.newPage();
      const faults: string[] = [];
      const warnings: string[] = [];
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('request', (request) => new URL(request.url()).origin === site.url || faults.push(request.url()));
      page.on('console', (message) => ['warning', 'error'].includes(message.type()) && warnings.push(message.text()));
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
      });
      return { page, warnings };
    },
  };
  return site;
}
