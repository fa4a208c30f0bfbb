import { FlagNotFoundError } from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import { defer } from '../../src/support/promises';
import { answering, PACKAGES, serving, spyHook, throwing } from '../spec/fixtures';
import { SIDES } from '../support/sdk';

const knowing = (name: string, value: unknown = true, members = {}) =>
  answering(() => ({ value, variant: name }), members, name);
const ignorant = (name: string) => answering(throwing(new FlagNotFoundError('unknown')), {}, name);
const broken = (name: string) => answering(throwing(), {}, name);

async function over(side: 'web' | 'server', providers, strategy?, logger?) {
  const entries = providers.map((provider) => ({ provider }));
  const setup = serving(side, new PACKAGES[side].MultiProvider(entries, strategy, logger));
  await setup.api.whenIdle();
  return setup;
}

describe.each(SIDES)('a multi-provider (%s)', (side) => {
  const { MultiProvider, FirstMatchStrategy, FirstSuccessfulStrategy, ComparisonStrategy } = PACKAGES[side];

  describe('with the first-match strategy', () => {
    it('takes the first child that knows the flag, and asks no further', async () => {
      const returnsCode = answering(() => ({ value: false, errorCode: 'FLAG_NOT_FOUND' }));
      const last = knowing('D');
      const { details } = await over(side, [ignorant('A'), returnsCode, knowing('C'), last]);
      expect(await details()).toMatchObject({ value: true, variant: 'C' });
      expect(last.resolve).not.toHaveBeenCalled();
    });

    it('stops at any other error', async () => {
      const { details } = await over(side, [broken('A'), knowing('B')]);
      expect(await details()).toMatchObject({
        value: false,
        errorCode: 'GENERAL',
        errorMessage: 'Provider errors occurred: A: OpenFeatureError: boom',
      });
    });

    it('says so when no child could be asked', async () => {
      const { details } = await over(side, []);
      expect(await details()).toMatchObject({ errorMessage: 'No result was returned from any provider' });
    });
  });

  describe('with the first-successful strategy', () => {
    it('goes past a throw, a value of the wrong type and a missing resolver', async () => {
      const children = [broken('A'), knowing('B', 'yes'), { metadata: { name: 'C' } }, knowing('D')];
      const { details } = await over(side, children, new FirstSuccessfulStrategy());
      expect(await details()).toMatchObject({ value: true, variant: 'D' });
    });

    it("gives error hooks every child's error", async () => {
      const hook = spyHook();
      const { details } = await over(side, [broken('A'), ignorant('B')], new FirstSuccessfulStrategy());
      await details({ hooks: [hook] });
      expect(hook.error.mock.calls[0][1].originalErrors).toMatchObject([
        { source: 'A', error: { code: 'GENERAL' } },
        { source: 'B', error: { code: 'FLAG_NOT_FOUND' } },
      ]);
    });
  });

  describe('with the comparison strategy', () => {
    it.each([
      ['booleans that agree', 'Boolean', true, true, 'A', 0],
      ['numbers that differ', 'Number', 1, 2, 'B', 1],
      ['objects that agree', 'Object', { limits: [1] }, { limits: [1] }, 'A', 0],
      ['objects that differ', 'Object', { limits: [1] }, { limits: [2] }, 'B', 1],
    ])('compares %s', async (_, type, first, second, variant, mismatches) => {
      const [a, b, onMismatch] = [knowing('A', first), knowing('B', second), vi.fn()];
      const { client } = await over(side, [a, b], new ComparisonStrategy(b, onMismatch));
      expect(await client[`get${type}Details`]('flag', first)).toMatchObject({ value: second, variant });
      expect(onMismatch).toHaveBeenCalledTimes(mismatches);
    });
  });

  it("shows a strategy of the user's each child's name and status", async () => {
    const [a, b] = [knowing('A'), knowing('B')];
    class Fresh extends FirstMatchStrategy {
      shouldEvaluateThisProvider = vi.fn(({ providerStatus }) => providerStatus === 'READY');
    }
    const strategy = new Fresh();
    const { details } = await over(side, [a, b], strategy);
    a.emit('STALE');
    expect(await details()).toMatchObject({ variant: 'B' });
    expect(strategy.shouldEvaluateThisProvider).toHaveBeenCalledWith(
      { flagKey: 'flag', flagType: 'boolean', provider: a, providerName: 'A', providerStatus: 'STALE' },
      {},
    );
  });

  it("runs each child's hooks around that child alone, with the hints and both metadata", async () => {
    const log: string[] = [];
    const [first, second] = [spyHook('first', log), spyHook('second', log)];
    const a = Object.assign(ignorant('A'), { hooks: [first] });
    const b = knowing('B', true, { hooks: [second, spyHook('third', log)] });
    const { api, details } = await over(side, [a, b, knowing('C', true, { hooks: [spyHook('unasked', log)] })]);
    await details({ hookHints: { trace: 1 } }, api.getClient('shop'));
    expect(log.join(', ')).toBe(
      'first before, first error, first finally, second before, third before, third after, second after, third finally, second finally',
    );
    const [hookContext, hints] = second.before.mock.calls[0];
    expect(hookContext).toMatchObject({ clientMetadata: { domain: 'shop' }, providerMetadata: { name: 'B' } });
    expect(hints).toEqual({ trace: 1 });
    expect(hookContext.hookData).not.toBe(first.before.mock.calls[0][0].hookData);
  });

  it("gives the children the SDK's logger, or its own, which may throw", async () => {
    const chatty = () =>
      answering((_key, _default, _context, logger) => {
        logger.info('asked');
        return { value: true };
      });
    const plain = await over(side, [chatty()]);
    await plain.details();
    expect(plain.logger.info).toHaveBeenCalledWith('asked');

    const info = vi.fn(throwing());
    const own = await over(side, [chatty()], undefined, { ...plain.logger, info });
    expect(await own.details()).toMatchObject({ value: true });
    expect(info).toHaveBeenCalledWith('asked');
  });

  it('evaluates through a child that is a multi-provider', async () => {
    const inner = new MultiProvider([{ provider: ignorant('A') }, { provider: knowing('B') }]);
    expect(await (await over(side, [inner])).details()).toMatchObject({ variant: 'B' });
  });

  it('tracks with every child that can, though one throws', async () => {
    const [track, unheard] = [vi.fn(), vi.fn()];
    const fatal = knowing('C', true, { track: unheard });
    const children = [knowing('A', true, { track: throwing() }), knowing('B'), fatal, knowing('D', true, { track })];
    const { client, logger } = await over(side, children);
    fatal.emit('ERROR', { errorCode: 'PROVIDER_FATAL' });
    client.track('bought');
    expect(track).toHaveBeenCalledExactlyOnceWith('bought', {}, {});
    expect(unheard).not.toHaveBeenCalled();
    expect(logger.error).toHaveBeenCalledExactlyOnceWith(
      'Error tracking event "bought" with provider "A":',
      new Error('boom'),
    );
  });

  it('numbers children that share a name, and keeps their order', () => {
    const entries = [{ provider: knowing('A') }, { provider: knowing('A'), name: 'B' }, { provider: knowing('A') }];
    const multi = new MultiProvider(entries);
    expect(multi.providerEntries.map(({ name }) => name)).toEqual(['A-1', 'B', 'A-2']);
    expect(multi.metadata).toEqual({
      name: 'MultiProvider',
      'A-1': { name: 'A' },
      B: { name: 'A' },
      'A-2': { name: 'A' },
    });
  });

  it.each([[['x', 'x']], [[undefined, undefined, 'A-2']]])('refuses the names %j', (names) => {
    const entries = names.map((name) => ({ provider: knowing('A'), name }));
    expect(() => new MultiProvider(entries)).toThrow('Provider names must be unique');
  });

  it('says what is wrong with its arguments', () => {
    expect(() => new MultiProvider([knowing('A')])).toThrow('an array of { provider, name? }');
    expect(() => new MultiProvider([], FirstMatchStrategy)).toThrow('an instance such as new FirstMatchStrategy()');
  });
});

describe('a multi-provider on the server', () => {
  it('asks all children at once under a parallel strategy', async () => {
    const slow = defer();
    const [a, b] = [answering(() => slow.promise), knowing('B')];
    const { details } = await over('server', [a, b], new PACKAGES.server.ComparisonStrategy(b));
    const evaluation = details();
    expect(b.resolve).toHaveBeenCalled();
    slow.resolve({ value: true, variant: 'A' });
    expect(await evaluation).toMatchObject({ variant: 'A' });
  });

  it("keeps what one child's hook adds to the context from its siblings, and from other evaluations", async () => {
    const hooks = [{ before: async (_, hints) => ({ hinted: hints.id }) }];
    const [a, b] = [Object.assign(ignorant('A'), { hooks }), knowing('B')];
    const { client } = await over('server', [a, b]);
    await Promise.all([1, 2].map((id) => client.getBooleanValue('flag', false, { id }, { hookHints: { id } })));
    const contexts = ({ resolve }) => resolve.mock.calls.map((args) => args[2]);
    expect(contexts(a)).toEqual([
      { id: 1, hinted: 1 },
      { id: 2, hinted: 2 },
    ]);
    expect(contexts(b)).toEqual([{ id: 1 }, { id: 2 }]);
  });
});
