import { defineFlags, getFlag, MultiProvider, withRequestContext } from '@halyard/server';
import { expect, test } from 'vitest';
import { answering, serving } from './support';

const TEXT = 'name\r\nERROR forged\u2028\u0085\u001b[2J';
const fail = () => {
  throw new Error(TEXT);
};
const refusing = (issue) => ({ '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [issue] }) } });

test.each(
  Object.entries({
    "a context field's name": ({ api }) =>
      api.configure({ contextSchema: refusing({ path: [TEXT], message: 'bad' }) }).setContext({ [TEXT]: 1 }),
    "a schema's message": ({ api }) => api.configure({ contextSchema: refusing({ message: TEXT }) }).setContext({}),
    'a context that is a string': ({ client }) => client.setContext(TEXT),
    "a hook's error": ({ client }) => client.getStringValue('flag', '', {}, { hooks: [{ finally: fail }] }),
    "getContext's error": ({ api }) => withRequestContext(fail, () => {}, { api })(),
    "a propagator's error": ({ api }) =>
      api
        .setTransactionContextPropagator({ getTransactionContext: fail, setTransactionContext: fail })
        .getTransactionContext(),
    "an override's key": ({ api, client }) => {
      const { flag } = defineFlags({ flag: { key: TEXT, defaultValue: '', schema: refusing({ message: 'bad' }) } });
      return withRequestContext(
        () => ({}),
        () => getFlag(client, flag),
        { api, overrides: () => ({ [TEXT]: '' }) },
      )();
    },
    "an event's name": async ({ api, client }) => {
      await api.setProviderAndWait(new MultiProvider([{ provider: { ...answering(fail), track: fail } }]));
      client.track(TEXT);
    },
  }),
)('%s stays on its line in the log', async (_, act) => {
  const setup = await serving(() => 'value');
  await act(setup);
  const [[line]] = [...setup.logger.error.mock.calls, ...setup.logger.warn.mock.calls];
  expect(line).toContain(String.raw`name\r\nERROR forged\u2028\u0085\u001b[2J`);
  expect(line).not.toMatch(/[\p{Cc}\u2028]/u);
});
