import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { ScriptedProvider, user } from '../support/scripted-provider';
import { pass, SIDES, sdk, started, useFakeTime } from '../support/sdk';

useFakeTime();

describe.each(SIDES)('%s', (side) => {
  describe.each([
    ['zod', z.object({ targetingKey: z.string(), plan: z.enum(['free', 'pro']).optional() })],
    ['zod/mini', mini.object({ targetingKey: mini.string(), plan: mini.optional(mini.enum(['free', 'pro'])) })],
    ['valibot', v.object({ targetingKey: v.string(), plan: v.optional(v.picklist(['free', 'pro'])) })],
  ])('a %s context schema', (_library, contextSchema) => {
    test('keeps a failing context from the API and the provider, and logs the field', async () => {
      const provider = new ScriptedProvider();
      const { api, logger } = await started(provider, side, { contextSchema });

      api.setContext(user('a'));
      api.setContext({ ...user('b'), plan: 'gold' });
      await pass(100);

      expect(api.getContext()).toEqual(user('a'));
      expect(provider.began).toEqual(['P change a']);
      expect(logger.error.mock.calls).toEqual([[expect.stringContaining('plan: ')]]);
    });

    test('checks an update as merged, and reports one that fails', async () => {
      const { api } = sdk(side);
      api.configure({ contextSchema }).setContext(user('a'));

      expect(await api.updateContext({ plan: 'pro' })).toMatchObject({ status: 'completed' });
      expect(await api.updateContext(({ plan }) => ({ plan }))).toMatchObject({
        status: 'failed',
        error: { code: 'INVALID_CONTEXT', message: expect.stringContaining('targetingKey: ') },
      });
      expect(api.getContext()).toEqual({ ...user('a'), plan: 'pro' });
    });
  });

  test("a context is stored as given, not as the schema's output", () => {
    const { api } = sdk(side);
    api.configure({ contextSchema: z.object({ targetingKey: z.string().toUpperCase() }) });

    api.setContext({ ...user('a'), region: 'eu' });

    expect(api.getContext()).toEqual({ ...user('a'), region: 'eu' });
  });

  test('an asynchronous schema refuses every context, and says why', async () => {
    const { api } = sdk(side);
    api.configure({ contextSchema: z.object({}).refine(async () => true) });

    expect((await api.updateContext(user('a'))).error.message).toContain('must not be a promise');
    expect(api.getContext()).toEqual({});
  });

  test('the schema outlasts other settings, until it is removed', () => {
    const { api } = sdk(side);
    api.configure({ contextSchema: z.never() }).configure({ patience: 0 }).setContext(user('a'));
    expect(api.getContext()).toEqual({});

    api.configure({ contextSchema: undefined }).setContext(user('a'));
    expect(api.getContext()).toEqual(user('a'));
  });
});

test("on the web it guards a domain's context and setProvider's too", () => {
  const { api, logger } = sdk('web');
  api.configure({ contextSchema: z.never() });

  api.setContext('shop', user('a'));
  api.setProvider(new ScriptedProvider(), user('a'));

  expect([api.getContext('shop'), api.getContext()]).toEqual([{}, {}]);
  expect(logger.error).toHaveBeenCalledTimes(2);
});
