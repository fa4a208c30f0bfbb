// @vitest-environment jsdom
import { mountDevtools } from '@halyard/devtools';
import * as server from '@halyard/server';
import { createOverrides, OpenFeature } from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import { ScriptedProvider } from '../../core/test/support/scripted-provider';
import { sdk } from '../../core/test/support/sdk';
import { mounted, useFakeFrames } from './support';

useFakeFrames();

describe('mountDevtools', () => {
  it('shows the singleton by default', () => {
    const unmount = mountDevtools();
    OpenFeature.getClient().getBooleanValue('from-singleton', false);
    const { shadowRoot } = document.querySelector('halyard-devtools');
    shadowRoot.querySelector('button').click();
    expect(shadowRoot.textContent).toContain('from-singleton');
    unmount();
  });

  it('leaves no element, timer or override of its own behind', async () => {
    const { client, unmount, press, texts } = mounted();
    client.getBooleanValue('on', false);
    await texts('.flag');
    press('Override on with true');
    expect(client.getBooleanValue('on', false)).toBe(true);
    unmount();
    expect(client.getBooleanValue('on', false)).toBe(false);
    expect(document.body.children).toHaveLength(0);
    expect(vi.getTimerCount()).toBe(0);
  });

  it("edits the API's own overrides, even if they are configured later, and leaves them in force", async () => {
    const { api, client, unmount, press, texts } = mounted();
    const overrides = createOverrides();
    api.configure({ overrides });
    client.getBooleanValue('on', false);
    await texts('.flag');
    press('Override on with true');
    unmount();
    expect(overrides.entries()).toEqual([['on', true]]);
    expect(client.getBooleanValue('on', false)).toBe(true);
  });

  it('keeps the newer overrides in force when a second panel is mounted before the first is removed', () => {
    const setup = sdk();
    const [older, newer] = [createOverrides(), createOverrides()];
    newer.set('user', 'forced');
    const [first, second] = [mounted({ overrides: older }, setup), mounted({ overrides: newer }, setup)];
    first.unmount();
    expect(setup.served()).toBe('forced');
    second.unmount();
    expect(setup.served()).toBe('default');
  });

  it('leaves the given overrides in force if the application has configured them since', () => {
    const overrides = createOverrides();
    overrides.set('user', 'forced');
    const { api, served, unmount } = mounted({ overrides });
    api.configure({ overrides });
    unmount();
    expect(served()).toBe('forced');
  });

  it('is no hook of the application, and outlives clearHooks and shutdown', async () => {
    const { api, client, press, texts } = mounted();
    const hook = { before: vi.fn() };
    expect(api.addHooks(hook).getHooks()).toEqual([hook]);
    api.clearHooks();
    client.getBooleanValue('a', false);
    await api.shutdown();
    client.getBooleanValue('b', false);
    expect(await texts('.flag h3')).toEqual(['a', 'b']);
    expect(hook.before).not.toHaveBeenCalled();
    api.setProvider(new ScriptedProvider());
    press('Queue');
    expect(await texts('.timeline-label')).toEqual(['start P']);
  });

  it('works with an API and overrides behind a Proxy', async () => {
    const [setup, overrides] = [sdk(), createOverrides()];
    setup.api.configure({ overrides });
    const { texts } = mounted({ api: new Proxy(setup.api, {}), overrides: new Proxy(overrides, {}) }, setup);
    overrides.set('a', 1);
    expect(await texts('.launcher .tag')).toEqual(['1 overridden']);
  });

  it.each([
    [{ overides: 1 }, 'Expected an option to be one of api, overrides, got "overides".'],
    [{ api: {} }, 'Expected api to be OpenFeature from @halyard/web'],
    [{ api: server.OpenFeature }, 'Expected api to be OpenFeature from @halyard/web'],
    [{ overrides: { a: true } }, 'Expected overrides to be the result of createOverrides()'],
    [{ api: sdk().api.configure({ overrides: createOverrides() }), overrides: createOverrides() }, 'other overrides'],
  ])('refuses bad options, and adds nothing to the page (%#)', (options, message) => {
    expect(() => mountDevtools(options)).toThrow(message);
    expect(document.body.children).toHaveLength(0);
  });
});
