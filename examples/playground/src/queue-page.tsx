import { TIMEOUT } from './race/lanes';
import { Race } from './race/race';
import { ServiceControls, UserControls } from './ui/controls';
import { showPage } from './ui/page';
import { Pane } from './ui/pane';
import { Timelines } from './ui/timelines';

const race = new Race();

showPage({
  path: '/',
  title: 'Switch users fast. Whose flags do you end on?',
  intro: (
    <>
      Both shops get the same calls, the same latencies and the same provider:{' '}
      <b>one that keeps whichever reply arrives last.</b>
    </>
  ),
  content: (
    <main className="race">
      <UserControls race={race} />
      <div className="results">
        {race.lanes.map((lane) => (
          <Pane key={lane.title} race={race} lane={lane} />
        ))}
        <Timelines race={race} />
      </div>
      <ServiceControls race={race} />
      <section className="notes" aria-label="Things to try">
        <div>
          <h2>Let the service fail</h2>
          <p>
            Sign in as staff, make the service fail, and switch to guest. The official SDK keeps the crew’s prices.
            Halyard gives the defaults, and retries by itself: let the service reply again, and wait.
          </p>
        </div>
        <div>
          <h2>Pick never, and perUser</h2>
          <p>
            With never, Halyard’s “Wrong user” row stays empty, and the shop has its defaults while flags load. With
            perUser, the last user’s request starts at once, however slow the earlier ones are.
          </p>
        </div>
        <div>
          <h2>Even out the latencies</h2>
          <p>
            Replies then arrive in order and both SDKs end right, as they do with a provider that drops outdated replies
            itself. The official SDK can get there sooner, since it never waits.
          </p>
        </div>
        <div>
          <h2>Make free take 2 seconds</h2>
          <p>
            Start as guest and fire a burst. Halyard abandons the slow call after a second and moves on. When that reply
            lands on top of newer flags, Halyard asks again to repair them.
          </p>
        </div>
        <div>
          <h2>Let the service hang</h2>
          <p>
            Switch users, let it reply again, and switch once more. Left alone, a call that hangs becomes an error after
            Halyard’s timeout, which is {TIMEOUT / 1000} seconds here and 15 by default.
          </p>
        </div>
      </section>
    </main>
  ),
});
