import { isOpen } from '@halyard/devtools/internal';
import { type ReactNode, useCallback, useLayoutEffect, useSyncExternalStore } from 'react';
import type { Lane } from '../race/lanes';
import type { Race } from '../race/race';
import { useStore } from '../race/store';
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

function LaneVerdict({ race, lane: { sdk, log, mixUps } }: PaneProps): ReactNode {
  const user = useStore(race.user);
  const expected = useStore(race.provider) ? user : undefined;
  const subscribe = useCallback((listener: () => void) => log.subscribe(listener), [log]);
  const busy = useSyncExternalStore(subscribe, () => log.bars.some(isOpen));
  const audience = useAudience(sdk);
  const status = sdk.useOpenFeatureClientStatus();
  // What is committed is what the visitor sees, so that is what the timeline marks.
  const stranger = audience === user ? undefined : audience;
  useLayoutEffect(() => stranger && mixUps.begin(stranger), [stranger, mixUps]);

  const [tone, headline] = judge(expected, audience, status, busy);
  return <Verdict tone={tone} headline={headline} audience={audience} status={status} />;
}

function judge(expected: User | undefined, shown: User | undefined, status: string, busy: boolean): [Tone, string] {
  if (!expected && !shown) return ['right', 'No provider'];
  if (busy && (shown !== expected || status === 'RECONCILING')) return ['waiting', 'Waiting…'];
  if (expected && shown && shown !== expected) return ['wrong', 'Wrong user'];
  if (status === 'ERROR') return ['trouble', 'Error reported'];
  if (shown === expected) return ['right', 'Right user'];
  return ['wrong', expected ? 'No flags' : 'Left-over flags'];
}
