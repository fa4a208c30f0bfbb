import { makeAutoObservable, observable } from 'mobx';
import { computed, reactive, readonly, ref } from 'vue';
import { eventsOf, flags, mocks, providerWith, SDKS } from './support';

const WRAPPERS = [
  ['a plain Proxy', (object) => new Proxy(object, {})],
  ["Vue's ref", (object) => ref(object).value],
  ["Vue's reactive", (object) => reactive({ object }).object],
];

class Organisation {
  #id;
  constructor(id) {
    this.#id = id;
  }
  get id() {
    return this.#id;
  }
  get parent() {
    return new Organisation(this.#id + 1);
  }
  owns(id) {
    return id === this.#id;
  }
}

class Person {
  #name = 'a';
  get targetingKey() {
    return this.#name;
  }
  get manager() {
    throw new Error('Not loaded');
  }
}

class Employee extends Person {
  #roles = ['admin'];
  org = new Organisation(7);
  get roles() {
    return this.#roles;
  }
}

class Session {
  targetingKey = 'a';
  org = { id: 7 };
  constructor() {
    makeAutoObservable(this);
  }
  get roles() {
    return ['admin'];
  }
}

const plain = () => ({ targetingKey: 'a', org: { id: 7 }, roles: ['admin'] });
const read = ({ targetingKey, org, roles }) => ({ targetingKey, org: { id: org.id }, roles: [...roles] });

const CONTEXTS = [
  ["Vue's reactive", () => reactive(plain())],
  [
    "Vue's readonly, with refs in it",
    () => readonly({ ...plain(), targetingKey: computed(() => 'a'), org: ref({ id: 7 }) }),
  ],
  ["MobX's observable", () => observable(plain())],
  ['a MobX store', () => new Session()],
  ['an instance with getters and private fields', () => new Employee()],
  ['an object that inherits its fields', () => Object.create(plain())],
  ['an object with no prototype', () => Object.assign(Object.create(null), plain())],
  [
    'an object with a field that is not enumerable',
    () => Object.defineProperty(plain(), 'roles', { enumerable: false }),
  ],
];

describe.each(SDKS)('the %s SDK', (side, sdk) => {
  const { OpenFeature } = sdk;

  describe.each(WRAPPERS)('behind %s', (_, wrap) => {
    it('runs the API, a client and an in-memory provider', async () => {
      const [api, provider] = [wrap(OpenFeature), wrap(new sdk.InMemoryProvider(flags({ size: 1 })))];
      const client = wrap(api.getClient());
      const [events, seen] = [eventsOf(client), []];
      client.addHooks({
        before: ({ hookData }) => void wrap(hookData).set('seen', true),
        after: (hookContext, { value }) => void seen.push([wrap(hookContext.hookData).get('seen'), value]),
      });

      await api.setProviderAndWait(provider);
      await provider.putConfiguration(flags({ size: 2 }));
      await api.setContext({ targetingKey: 'a' });

      expect(await client.getNumberValue('size', 0)).toBe(2);
      expect(seen).toEqual([[true, 2]]);
      expect(events.slice(0, 2)).toEqual(['READY', 'CONFIGURATION_CHANGED']);
      expect([api.getContext(), client.providerStatus]).toEqual([{ targetingKey: 'a' }, 'READY']);
      expect(client.metadata.providerMetadata.name).toBe('in-memory');
    });

    it('runs a MultiProvider', async () => {
      const [first, second] = [{}, { size: 2 }].map((values) => new sdk.InMemoryProvider(flags(values)));
      const onClose = mocks.fn(async () => {});
      const children = [{ provider: Object.assign(first, { onClose }) }, { provider: second }];
      const client = OpenFeature.getClient();

      await OpenFeature.setProviderAndWait(wrap(new sdk.MultiProvider(children, wrap(new sdk.FirstMatchStrategy()))));
      await OpenFeature.setContext({ targetingKey: 'a' });
      expect(await client.getNumberValue('size', 0)).toBe(2);
      const events = eventsOf(client);
      await first.putConfiguration(flags({ size: 1 }));
      expect([await client.getNumberValue('size', 0), events]).toEqual([1, ['CONFIGURATION_CHANGED']]);
      await OpenFeature.clearProviders();
      expect(onClose).toHaveBeenCalledTimes(1);
    });
  });

  describe.each(CONTEXTS)('given %s as a context', (_, make) => {
    it('passes its fields to `initialize`, and gives them back', async () => {
      const initialize = mocks.fn(async () => {});
      await OpenFeature.setContext(make());
      await OpenFeature.setProviderAndWait(providerWith(sdk, { initialize }));

      expect(read(initialize.mock.calls[0][0])).toEqual(plain());
      expect(read(OpenFeature.getContext())).toEqual(plain());
    });

    it('passes its fields to a resolver when it is nested', async () => {
      const resolveObjectEvaluation = (_key, _default, { user }) => ({ value: read(user) });
      await OpenFeature.setProviderAndWait(providerWith(sdk, { resolveObjectEvaluation }));
      await OpenFeature.setContext({ user: make() });

      expect(await OpenFeature.getClient().getObjectValue('user', {})).toEqual(plain());
    });

    it('adds nothing to what a provider sends as JSON', async () => {
      await OpenFeature.setContext({ user: make() });

      expect(JSON.stringify(OpenFeature.getContext())).toBe(JSON.stringify({ user: make() }));
    });

    if (side === 'web') {
      it("passes its fields to `onContextChange`, that of a MultiProvider's child too", async () => {
        const onContextChange = mocks.fn(async () => {});
        const provider = providerWith(sdk, { onContextChange });
        await OpenFeature.setProviderAndWait(new sdk.MultiProvider([{ provider }]));
        await OpenFeature.setProviderAndWait('shop', providerWith(sdk, { onContextChange }));
        await OpenFeature.setContext(make());

        expect(onContextChange.mock.calls.map(([, next]) => read(next))).toEqual([plain(), plain()]);
      });
    }
  });

  it('keeps the methods, symbols, collections and cycles in a context', async () => {
    const tag = Symbol('tag');
    const given = { org: new Organisation(7), url: new URL('http://localhost/a'), ids: new Set([1]), [tag]: 'kept' };
    await OpenFeature.setContext(Object.assign(given, { self: given, since: new Date(5) }));

    const context = OpenFeature.getContext();
    expect([context.org.owns(7), context.org.parent.parent.id, context[tag]]).toEqual([true, 9, 'kept']);
    expect([context.url.pathname, context.ids.has(1), context.since.getTime()]).toEqual(['/a', true, 5]);
    expect(context.self).toBe(context);
  });

  it("sends what a context's own toJSON gives", async () => {
    class Account extends Person {
      toJSON() {
        return { targetingKey: this.targetingKey, kind: 'account' };
      }
    }
    await OpenFeature.setContext(new Account());

    expect(JSON.stringify(OpenFeature.getContext())).toBe('{"targetingKey":"a","kind":"account"}');
  });

  if (side === 'web') {
    it('takes a `null` or a click event in the place of a domain as no domain', async () => {
      await OpenFeature.setContext(null, { targetingKey: 'a' });
      expect(OpenFeature.getContext()).toEqual({ targetingKey: 'a' });

      await OpenFeature.clearContext(new MouseEvent('click'));
      expect(OpenFeature.getContext()).toEqual({});
    });
  }

  it('leaves the objects of the application as they were', async () => {
    const state = reactive(plain());
    await OpenFeature.setProviderAndWait(providerWith(sdk));
    await OpenFeature.setContext(state);
    await OpenFeature.getClient().getBooleanValue('beta', false);

    state.org.id = 8;
    state.roles.push('editor');
    await OpenFeature.setContext(state);
    expect(read(OpenFeature.getContext())).toEqual({ targetingKey: 'a', org: { id: 8 }, roles: ['admin', 'editor'] });
  });
});
