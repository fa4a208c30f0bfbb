import { describe, expect, it, onTestFinished } from 'vitest';
import { startFlagService } from '../src';

async function start(options?) {
  const service = await startFlagService(options);
  onTestFinished(service.close);
  const post = (path, context, init?) =>
    fetch(`${service.url}/ofrep/v1/evaluate/flags${path}`, {
      method: 'POST',
      body: JSON.stringify({ context }),
      ...init,
    });
  return { service, post };
}

describe('the flag service', () => {
  it('evaluates one flag, or all, for the context that it is sent', async () => {
    const { post } = await start();
    const expected = { key: 'max-projects', value: 50, variant: 'pro', reason: 'TARGETING_MATCH', metadata: {} };

    expect(await (await post('/max-projects', { plan: 'pro' })).json()).toEqual(expected);
    expect((await (await post('', { plan: 'pro' })).json()).flags).toContainEqual(expected);
  });

  it('answers 304 only while the values are the same', async () => {
    const { post } = await start();
    const headers = { 'if-none-match': (await post('', { plan: 'pro' })).headers.get('etag') };

    expect((await post('', { plan: 'pro' }, { headers })).status).toBe(304);
    expect((await post('', { plan: 'free' }, { headers })).status).toBe(200);
  });

  it('lets a later reply overtake one that is held back, and is idle after both', async () => {
    let release;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    const { service, post } = await start({ latency: ({ context }) => (context.plan === 'pro' ? held : 0) });
    const order = [];

    const slow = post('', { plan: 'pro' }).then(() => order.push('slow'));
    await post('', { plan: 'free' }).then(() => order.push('fast'));
    release();
    await Promise.all([slow, service.whenIdle()]);

    expect(order).toEqual(['fast', 'slow']);
  });

  it('fails the requests that it is told to', async () => {
    const { post } = await start({ failure: ({ key }) => (key === 'greeting' ? 503 : undefined) });

    expect((await post('/greeting', {})).status).toBe(503);
    expect((await post('/layout', {})).status).toBe(200);
  });

  it.each([
    ['an unknown flag', '/nothing', {}, 404],
    ['a badly encoded key', '/%E0%A4', {}, 400],
    ['a body that is not JSON', '', { body: '{' }, 400],
    ['a context that is no object', '', { body: '{"context":1}' }, 400],
    ['a body that is too large', '', { body: ' '.repeat(256_001) }, 413],
    ['a GET', '', { method: 'GET', body: undefined }, 405],
  ])('refuses %s, and says why', async (_, path, init, status) => {
    const { post } = await start();
    const response = await post(path, {}, init);

    expect(response.status).toBe(status);
    expect(await response.json()).toHaveProperty('errorDetails');
  });
});
