import type { ReactNode } from 'react';
import { BURST_GAP, MODES, type Mode, type Race } from '../race/race';
import type { Health } from '../race/simulated-service';
import { useStore } from '../race/store';
import { USERS } from '../users';
import { Choices } from './choices';
import { UserName } from './user-name';
import { UserPicker } from './user-picker';

const HEALTHS: Health[] = ['replies', 'fails', 'hangs'];

const MEANINGS: Record<Mode, string> = {
  whileLoading: 'Only until the switch ends or fails.',
  never: 'Defaults from the moment of the switch.',
  always: 'Until new flags come, even after a failure.',
};

export function UserControls({ race }: { race: Race }): ReactNode {
  return (
    <section className="card user-controls" aria-label="Users">
      <button type="button" className="primary" onClick={() => race.fireBurst()}>
        Fire a burst{' '}
        <small>
          {USERS.length - 1} user switches, {BURST_GAP} ms apart
        </small>
      </button>
      <UserPicker user={useStore(race.user)} onPick={(user) => race.switchTo(user)} />
    </section>
  );
}

function HalyardControls({ race }: { race: Race }): ReactNode {
  const mode = useStore(race.mode);
  const perUser = useStore(race.perUser);
  return (
    <div className="halyard-controls">
      <Choices
        legend="Halyard shows the previous user"
        options={MODES}
        value={mode}
        onPick={(choice) => race.setMode(choice)}
      />
      <p>{MEANINGS[mode]}</p>
      <label className="toggle">
        <input type="checkbox" checked={perUser} onChange={({ target }) => race.setPerUser(target.checked)} />
        <span>
          <code>perUser</code>: an instance for each user
        </span>
      </label>
    </div>
  );
}

export function ServiceControls({ race }: { race: Race }): ReactNode {
  const { service } = race;
  const provider = useStore(race.provider);
  const health = useStore(service.health);
  const latency = useStore(service.latency);

  return (
    <section className="card service-controls" aria-label="Settings">
      <HalyardControls race={race} />
      <fieldset>
        <legend>Provider: {provider ?? 'none'}</legend>
        <div className="buttons">
          <button type="button" onClick={() => race.swapProvider()}>
            {provider ? 'Swap' : 'Set'} provider
          </button>
          <button type="button" onClick={() => race.clearProvider()}>
            Clear provider
          </button>
        </div>
      </fieldset>
      <Choices
        legend="From now on, the service"
        options={HEALTHS}
        value={health}
        onPick={(choice) => service.health.set(choice)}
      />
      <fieldset>
        <legend>Latency, in both panes</legend>
        {USERS.map((user) => (
          <label key={user} className="latency" data-user={user}>
            <UserName user={user} />
            <input
              type="range"
              min={50}
              max={3000}
              step={50}
              value={latency[user]}
              aria-label={`Latency for ${user}`}
              aria-valuetext={`${latency[user]} ms`}
              onChange={({ target }) => service.latency.set({ ...latency, [user]: target.valueAsNumber })}
            />
            <span aria-hidden="true">{latency[user]} ms</span>
          </label>
        ))}
      </fieldset>
    </section>
  );
}
