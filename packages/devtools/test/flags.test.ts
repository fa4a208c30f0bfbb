// @vitest-environment jsdom
import { createOverrides, watchFlag } from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import { ScriptedProvider, user } from '../../core/test/support/scripted-provider';
import { pass, started } from '../../core/test/support/sdk';
import { mounted, useFakeFrames } from './support';

useFakeFrames();

async function ready(options = {}) {
  const panel = mounted(options);
  const provider = new ScriptedProvider();
  panel.api.setProvider(provider, user('a'));
  await pass(10);
  return { ...panel, provider };
}

describe('the flags', () => {
  it('asks the provider for nothing, whatever is done in the panel', async () => {
    const { api, provider, served, press, type, texts } = await ready();
    const resolve = vi.spyOn(provider, 'resolveStringEvaluation');
    const hook = { before: vi.fn() };
    api.addHooks(hook);
    served();
    await texts('.flag');
    type('[type=search]', 'user');
    press('Override user');
    press('Save');
    await texts('.flag');
    press('Reset all');
    api.setContext(user('b'));
    press('Queue');
    await pass(100);
    expect(resolve).toHaveBeenCalledOnce();
    expect(hook.before).toHaveBeenCalledOnce();
  });

  it('lists the watched flags that were read before it was mounted, without reading them again', async () => {
    const provider = new ScriptedProvider();
    const setup = await started(provider);
    watchFlag(setup.api.getClient('shop'), 'early', 'default').subscribe(() => {});
    const resolve = vi.spyOn(provider, 'resolveStringEvaluation');
    const { texts } = mounted({}, setup);
    expect(await texts('.flag h3, .value')).toEqual(['early domain shop', JSON.stringify(provider.holds)]);
    expect(resolve).not.toHaveBeenCalled();
  });

  it.each([
    [{ value: 'x', variant: 'v', reason: 'SPLIT' }, '"x" variant v', 'Assigned by a percentage split (SPLIT)'],
    [{ value: 'x', reason: 'constructor' }, '"x"', 'Reason: constructor'],
    [{ value: 'x' }, '"x"', 'The provider gave no reason'],
    [
      { errorCode: 'FLAG_NOT_FOUND', errorMessage: 'no such key' },
      '"default"',
      'The provider has no such flag, so the default is used (FLAG_NOT_FOUND: no such key)',
    ],
  ])('puts %j in plain words', async (resolution, answer, reason) => {
    const { provider, served, texts } = await ready();
    provider.resolveStringEvaluation = () => resolution;
    served();
    expect(await texts('.answer, .reason')).toEqual([answer, reason]);
  });

  it('shows a value that is huge or no JSON', async () => {
    const { client, texts } = mounted();
    const cycle = {};
    cycle.self = cycle;
    client.getObjectValue('cycle', cycle);
    client.getStringValue('huge', 'x'.repeat(1e6));
    client.getNumberValue('nan', Number.NaN);
    expect(await texts('.value')).toEqual(['(not JSON)', `"${'x'.repeat(299)}…`, 'NaN']);
  });

  it('has a row for each domain that read a flag, in the order of their keys', async () => {
    const { api, client, texts } = mounted();
    api.getClient('shop').getBooleanValue('f2', false);
    for (const key of ['f10', 'f2', 'f2']) client.getBooleanValue(key, false);
    expect(await texts('.flag h3')).toEqual(['f2', 'f2 domain shop', 'f10']);
  });

  it('says when a row is out of date, or an override is not used', async () => {
    const overrides = createOverrides();
    const { api, served, texts } = await ready({ overrides });
    served();
    api.setContext(user('b'));
    expect(await texts('.caveat')).toEqual(['Read for a, and not since the user changed.']);
    overrides.set('user', 1);
    expect(await texts('.caveat')).toEqual(['The page has not read this flag since its override changed.']);
    served();
    expect(await texts('.caveat')).toEqual([expect.stringContaining('The override is not used.')]);
    overrides.set('user', 'forced');
    served();
    expect(await texts('.answer, .caveat')).toEqual(['"forced" overridden', '']);
  });

  it('does not run a failing identity function, or log its error, at each read', async () => {
    const { api, served, logger, texts } = await ready();
    const identity = vi.fn(() => null.id);
    api.configure({ identity });
    served();
    await texts('.flag');
    const counts = () => [identity, logger.error, logger.warn].map(({ mock }) => mock.calls.length);
    const before = counts();
    served();
    await texts('.flag');
    expect(counts()).toEqual(before);
  });

  it('overrides a flag that the page has not read, and keeps the form until the value is JSON', async () => {
    const { client, root, press, type, texts } = await ready();
    client.getBooleanValue('later-still', false);
    type('[type=search]', 'later');
    root.querySelector('[type=search]').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
    press('Override later');
    type('textarea', '{oops');
    press('Save');
    expect(await texts('.value-form [role=alert]')).toEqual([expect.stringContaining('Enter JSON')]);
    type('textarea', '[1]');
    press('Save');
    expect(await texts('textarea')).toEqual([]);
    expect(client.getObjectValue('later', [])).toEqual([1]);
  });

  it('keeps what is being typed while flags come and change', async () => {
    const { client, served, root, press, type, texts } = await ready();
    served();
    await texts('.flag');
    press('Override user');
    type('textarea', 'half');
    for (let n = 0; n < 60; n++) client.getBooleanValue(`a${n}`, false);
    served();
    await texts('.flag');
    expect(root.activeElement).toMatchObject({ value: 'half', isConnected: true });
  });

  it('searches values and reasons, and filters by override', async () => {
    const overrides = createOverrides();
    const { client, served, root, type, texts } = await ready({ overrides });
    overrides.set('size', 77);
    served();
    client.getNumberValue('size', 0);
    type('[type=search]', 'override 77');
    expect(await texts('.flag h3')).toEqual(['size']);
    type('[type=search]', '');
    root.querySelector('[type=checkbox]').click();
    expect(await texts('.flag h3')).toEqual(['size']);
  });

  it('forgets the flags that were read longest ago, past 5,000', async () => {
    const { client, type, texts } = mounted();
    for (let n = 0; n < 5200; n++) {
      client.getBooleanValue(`made-up-${n}`, false);
      client.getBooleanValue('always', false);
    }
    expect(await texts('.hint[role=status]')).toEqual(['4,701 flags. Older ones are forgotten, past 5,000 flags.']);
    type('[type=search]', 'always');
    expect(await texts('.value')).toEqual(['false']);
  });
});
