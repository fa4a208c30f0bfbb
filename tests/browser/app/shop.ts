// A React application as docs/overrides.md sets one up. Its flag service never answers.
import { createOverrides, InMemoryProvider, OpenFeature, OpenFeatureProvider, useFlag } from '@halyard/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const overrides = createOverrides({ storage: localStorage });
OpenFeature.configure({ overrides, timeout: Infinity });
OpenFeature.setProvider(Object.assign(new InMemoryProvider(), { initialize: () => new Promise<void>(() => {}) }));

const rendered: boolean[] = [];
Object.assign(window, { overrides, rendered });

function Checkout() {
  const { value } = useFlag('new-checkout', false);
  rendered.push(value);
  return createElement('h1', null, value ? 'New checkout' : 'Old checkout');
}

createRoot(document.querySelector('main')).render(createElement(OpenFeatureProvider, null, createElement(Checkout)));
