import type { ReactNode } from 'react';
import type { Lane } from '../race/lanes';
import type { Race } from '../race/race';
import { useStore } from '../race/store';
import { isOpen } from '../race/timeline';
import type { User } from '../users';
import { Shop, useAudience } from './shop';
import { type Tone, Verdict } from './verdict';

interface PaneProps {
  race: Race;
  lane: Lane;
}

/** One SDK's shop. Both panes are this component; only the package behind `lane.sdk` differs. */
export function Pane({ race, lane }: PaneProps): ReactNode {
  const { title, packageName, sdk } = lane;
  const user = useStore(race.user);
  return (
    <section className="card pane" aria-label={title}>
      <header>
        <h2>{title}</h2>
        <code>{packageName}</code>
      </header>
      <sdk.OpenFeatureProvider>
        <LaneVerdict race={race} lane={lane} />
        <Shop sdk={sdk} user={user} />
      </sdk.OpenFeatureProvider>
    </section>
  );
}

function LaneVerdict({ race, lane: { sdk, timeline } }: PaneProps): ReactNode {
  const user = useStore(race.user);
  const expected = useStore(race.provider) ? user : undefined;
  const busy = useStore(timeline).some(isOpen);
  const audience = useAudience(sdk);
  const status = sdk.useOpenFeatureClientStatus();
  const [tone, headline] = judge(expected, audience, status, busy);
  return <Verdict tone={tone} headline={headline} audience={audience} status={status} />;
}

function judge(expected: User | undefined, shown: User | undefined, status: string, busy: boolean): [Tone, string] {
  if (!expected && !shown) return ['right', 'No provider'];
  if (busy && (shown !== expected || status === 'RECONCILING')) return ['waiting', 'Waiting…'];
  if (status === 'ERROR') return ['trouble', 'Error reported'];
  if (shown === expected) return ['right', 'Right user'];
  if (!expected) return ['wrong', 'Left-over flags'];
  return ['wrong', shown ? 'Wrong user' : 'No flags'];
}
