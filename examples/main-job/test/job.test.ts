import { OpenFeature as Server } from '@halyard/server';
import { OpenFeature as Web } from '@halyard/web';
import { OFREPProvider } from '@openfeature/ofrep-provider';
import { OFREPWebProvider } from '@openfeature/ofrep-web-provider';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { runJob } from '../src/job';

const official = {
  web: (baseUrl) => new OFREPWebProvider({ baseUrl }),
  server: (baseUrl) => new OFREPProvider({ baseUrl }),
};

async function run(providers) {
  const lines = [];
  for (const method of ['log', 'error']) vi.spyOn(console, method).mockImplementation((line) => lines.push(line));
  const code = await runJob([], { ...official, ...providers });
  return { code, output: lines.join('\n') };
}

afterEach(async () => {
  vi.restoreAllMocks();
  await Promise.all([Web.shutdown(), Server.shutdown()]);
});

describe('the main job', () => {
  it('passes with the official OFREP providers, and clears them', async () => {
    const { code, output } = await run({});

    expect(output).toMatch(/user-c +skipped.*user-d +skipped.*user-e +done.*close +done/s);
    expect(output).toContain('All 24 values are what flagd-core gives for their user.');
    expect(code).toBe(0);
    expect([Web.providerMetadata.name, Server.providerMetadata.name]).toEqual(['No-op Provider', 'No-op Provider']);
  });

  it("fails when the web provider keeps an earlier user's flags", async () => {
    const { code, output } = await run({ web: (url) => Object.assign(official.web(url), { onContextChange() {} }) });

    expect(output).toContain('user-e, greeting: got "Hello" (en), expected "Hola" (es)');
    expect(code).toBe(1);
  });

  it("fails when the server provider gives every request the first one's context", async () => {
    let first;
    const fetchImplementation = async (request) => {
      first ??= request.text();
      return fetch(request.url, { method: 'POST', body: await first });
    };
    const { code, output } = await run({ server: (baseUrl) => new OFREPProvider({ baseUrl, fetchImplementation }) });

    expect(output).toMatch(/of 24 values were wrong:.*max-projects: got \d+/s);
    expect(code).toBe(1);
  });

  it('fails when an evaluation fails, even if the default happens to be the right value', async () => {
    const resolveBooleanEvaluation = () => Promise.reject(new Error('boom'));
    const { code, output } = await run({
      server: (url) => Object.assign(official.server(url), { resolveBooleanEvaluation }),
    });

    expect(output).toContain('user-a, new-checkout: got no value (boom), expected false (off)');
    expect(code).toBe(1);
  });

  it('says why a provider did not start', async () => {
    const initialize = () => Promise.reject(new Error('no route to the service'));
    const { code, output } = await run({ web: (url) => Object.assign(official.web(url), { initialize }) });

    expect(output).toContain('no route to the service');
    expect(code).toBe(2);
  });
});
