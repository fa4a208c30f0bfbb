import * as sdk from '@halyard/react';
import { type ReactNode, useState } from 'react';
import { DEFAULTS } from '../flags';
import { hasOutage, outageCookie } from '../outage';
import { asUser, type User } from '../users';
import { Choices } from './choices';
import { Shop } from './shop';
import { UserPicker } from './user-picker';
import { type Tone, Verdict } from './verdict';

/** The user is kept in the address, so that a reload finds them again. */
export function userInAddress(): User {
  return asUser(new URLSearchParams(location.search).get('user')) ?? 'guest';
}

export function CachedShop({ provider }: { provider: { refresh(): unknown; clearCache(): unknown } }): ReactNode {
  const [user, setUser] = useState(userInAddress);
  const [down, setDown] = useState(() => hasOutage(document.cookie));
  sdk.useEvaluationContext({ targetingKey: user });

  const signIn = (next: User): void => {
    history.replaceState(null, '', `?user=${next}`);
    setUser(next);
  };
  const setOutage = (outage: boolean): void => {
    // biome-ignore lint/suspicious/noDocumentCookie: older browsers have no Cookie Store API
    document.cookie = outageCookie(outage);
    setDown(outage);
    provider.refresh();
  };

  return (
    <>
      <section className="card user-controls" aria-label="Controls">
        <UserPicker user={user} onPick={signIn} />
        <Choices
          legend="The flag service is"
          options={['up', 'down']}
          value={down ? 'down' : 'up'}
          onPick={(choice) => setOutage(choice === 'down')}
        />
        <button type="button" className="primary" onClick={() => location.reload()}>
          Reload the page
        </button>
        <button type="button" onClick={() => provider.clearCache()}>
          Empty the cache
        </button>
      </section>
      <section className="card pane" aria-label="Halyard over HTTP">
        <header>
          <h2>Halyard over HTTP</h2>
          <code>@halyard/ofrep</code>
        </header>
        <SourceVerdict />
        <Shop sdk={sdk} user={user} />
      </section>
    </>
  );
}

function SourceVerdict(): ReactNode {
  const { value, reason } = sdk.useStringFlagDetails('audience', DEFAULTS.audience);
  const status = sdk.useOpenFeatureClientStatus();
  const [tone, headline] = sourceOf(reason, status);
  return <Verdict tone={tone} headline={headline} audience={asUser(value)} status={status} />;
}

function sourceOf(reason: string | undefined, status: string): [Tone, string] {
  if (reason === 'CACHED') return ['right', 'From the cache'];
  if (reason !== 'ERROR') return ['right', 'From the service'];
  return status === 'ERROR' ? ['trouble', 'Nothing cached'] : ['waiting', 'Waiting…'];
}
