// An empty page on which a test uses the packages by hand.
import { mountDevtools } from '@halyard/devtools';
import * as web from '@halyard/web';

const flag = (variants, defaultVariant, contextEvaluator?) => ({
  variants,
  defaultVariant,
  contextEvaluator,
  disabled: false,
});

const FLAGS = {
  'new-checkout': flag({ on: true, off: false }, 'off'),
  'free-delivery': flag({ on: true, off: false }, 'off', ({ plan }) => (plan === 'pro' ? 'on' : 'off')),
  'page-size': flag({ small: 20, large: 50 }, 'small'),
  theme: flag({ sea: 'sea green' }, 'sea'),
  banner: flag({ sale: { text: 'Sale', days: 3 } }, 'sale'),
};

/** A provider whose context change for a user does what `changes` says. */
function provider(name = 'Acme flags', changes = {}) {
  return Object.assign(new web.InMemoryProvider(FLAGS), {
    metadata: { name },
    initialize: async () => {},
    onContextChange: async (_, { targetingKey }) => changes[targetingKey]?.(),
    track() {},
  });
}

/** Reads flags now and after every change, as a framework would, and shows them in the page. */
function follow(defaults, domain?) {
  const client = web.OpenFeature.getClient(domain);
  const output = document.querySelector('main').appendChild(document.createElement('output'));
  const readers = { boolean: 'getBooleanValue', string: 'getStringValue', number: 'getNumberValue' };
  const read = () => {
    const values = Object.entries(defaults).map(([key, value]) =>
      client[readers[typeof value] ?? 'getObjectValue'](key, value),
    );
    output.textContent = JSON.stringify(values);
  };
  for (const event of Object.values(web.ProviderEvents)) client.addHandler(event, read);
  read();
}

Object.assign(window, { ...web, mountDevtools, provider, follow });
