import { format } from 'node:util';
import * as server from '@halyard/server';
import * as web from '@halyard/web';
import { afterEach, describe, expect, it } from 'vitest';
import { reactive } from 'vue';

describe.each([
  ['web', web],
  ['server', server],
])('on the %s', (_, { OpenFeature, InMemoryProvider }) => {
  afterEach(() => OpenFeature.shutdown());

  it('console.log shows the domain, provider and status of a client as they are now', () => {
    const client = OpenFeature.getClient('shop');
    expect(format(client)).toMatch(/'shop'.*'No-op Provider'.*'NOT_READY'/s);

    OpenFeature.setProvider(new InMemoryProvider());
    for (const each of [client, reactive(client)]) expect(format(each)).toMatch(/'shop'.*'in-memory'.*'READY'/s);
  });

  it("console.log shows the API's providers, and no context", async () => {
    await OpenFeature.setProvider('shop', new InMemoryProvider()).setContext({ targetingKey: 'ada' });

    expect(format(OpenFeature)).toMatch(/'shop'.*'in-memory'.*'READY'/s);
    expect(format(OpenFeature)).not.toContain('ada');
  });

  it("an error's stack has real names", () => {
    expect(() => OpenFeature.setProvider(undefined)).toThrow(
      expect.objectContaining({
        stack: expect.stringMatching(/OpenFeatureAPI\.checked.*OpenFeatureAPI\.setProvider/s),
      }),
    );
  });
});
