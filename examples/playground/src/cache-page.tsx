import { OfrepWebProvider } from '@halyard/ofrep/web';
import { OpenFeatureProvider } from '@halyard/react';
import { createOpenFeature } from '@halyard/web/isolated';
import { CachedShop, userInAddress } from './ui/cached-shop';
import { showPage } from './ui/page';

const provider = new OfrepWebProvider({ baseUrl: location.origin });
const api = createOpenFeature().setProvider(provider, { targetingKey: userInAddress() });

showPage({
  path: '/cache.html',
  title: 'Take the flag service down, then reload.',
  intro: (
    <>
      Users who have been here keep their flags. The others get the defaults, <b>never somebody else’s flags.</b>
    </>
  ),
  content: (
    <main className="cache">
      <OpenFeatureProvider api={api}>
        <CachedShop provider={provider} />
      </OpenFeatureProvider>
    </main>
  ),
});
