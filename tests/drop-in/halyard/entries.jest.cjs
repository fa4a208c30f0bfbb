const { devDependencies } = require('../package.json');

const ENTRIES = Object.keys(devDependencies)
  .filter((name) => name.startsWith('@halyard/'))
  .flatMap((name) => Object.keys(require(`${name}/package.json`).exports).map((path) => name + path.slice(1)))
  .filter((entry) => !/\/(package\.json|register|internal)$/.test(entry));

it.each(ENTRIES)('an automatic mock of %s has all its exports', (entry) => {
  const kinds = (exports) =>
    Object.keys(exports)
      .filter((name) => name !== '__esModule')
      .sort()
      .map((name) => `${name}: ${typeof exports[name]}`);
  const actual = kinds(require(entry));

  expect(actual).not.toEqual([]);
  expect(kinds(jest.createMockFromModule(entry))).toEqual(actual);
});

it('a queue runs', async () => {
  const { OperationQueue } = require('@halyard/core');

  expect(await new OperationQueue().run(async () => 'done', { timeout: 60_000 })).toBe('done');
});

it('a snapshot is made', () => {
  const { createSnapshot, defineFlags, OpenFeature, overrideFlags } = require('@halyard/web');
  const flags = defineFlags({ beta: { defaultValue: false } });
  OpenFeature.setProvider(overrideFlags(flags, { beta: true }), { targetingKey: 'Łódź' });

  expect(createSnapshot(OpenFeature.getClient(), flags).flags).toMatchObject([{ key: 'beta', value: true }]);
});

it.each(['web', 'server'])(
  '`shutdown()` of @halyard/%s settles under fake timers while a provider starts',
  async (sdk) => {
    const { InMemoryProvider, OpenFeature } = require(`@halyard/${sdk}`);
    const onClose = jest.fn();
    jest.useFakeTimers();
    OpenFeature.setProvider(
      Object.assign(new InMemoryProvider(), { initialize: () => new Promise(() => {}), onClose }),
    );

    await OpenFeature.shutdown();
    jest.useRealTimers();
    expect(onClose).toHaveBeenCalledTimes(1);
  },
);
