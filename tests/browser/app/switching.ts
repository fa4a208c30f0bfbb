// A React page that switches between users, and notes what each animation frame shows.
import { OpenFeature, OpenFeatureProvider, useEvaluationContext, useStringFlagValue } from '@halyard/react';
import { Activity, createElement as h, memo, startTransition, useState } from 'react';
import { createRoot } from 'react-dom/client';

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const nextFrame = () => new Promise(requestAnimationFrame);

/** Keeps whichever reply arrives last. Its one flag names the user whose flags it holds. */
function slowProvider() {
  let holds = 'default';
  let calls = 0;
  const load = async ({ targetingKey }) => {
    await sleep([20, 70, 5, 40][calls++ % 4]);
    holds = targetingKey;
  };
  return {
    metadata: { name: 'slow' },
    initialize: load,
    onContextChange: (_, context) => load(context),
    resolveStringEvaluation: () => ({ value: holds }),
  };
}

const Flag = memo(() => h('output', null, useStringFlagValue('owner', 'default')));

/** Takes longer than React's time slice, so that the browser gets to paint before the effects run. */
function Slow() {
  for (const until = performance.now() + 20; performance.now() < until; );
  return null;
}

/** Has a flag that stays, one that is new for each user, and two that Activity shows in turn. */
function Page({ user, openTab }) {
  const tab = (index) => h(Activity, { mode: openTab === index ? 'visible' : 'hidden' }, h(Flag));
  return h('div', null, h('h1', null, user), h(Flag), h(Flag, { key: user }), tab(0), tab(1), h(Slow));
}

const WAYS = {
  prop: (props) => h(OpenFeatureProvider, { context: { targetingKey: props.user } }, h(Page, props)),
  hook: (props) => h(OpenFeatureProvider, null, h(Identified, props)),
  remount: (props) => h(OpenFeatureProvider, null, h(Identified, { ...props, key: props.user })),
};

function Identified(props) {
  useEvaluationContext({ targetingKey: props.user });
  return h(Page, props);
}

async function switchUsers({ way, previousUser, switches }) {
  let setTurn;
  let setOpenTab;
  function App() {
    const [turn, set] = useState(0);
    const [openTab, open] = useState(0);
    setTurn = set;
    setOpenTab = open;
    return WAYS[way]({ user: `user-${turn}`, openTab });
  }
  await OpenFeature.configure({ previousUser }).setProviderAndWait(slowProvider(), { targetingKey: 'user-0' });
  createRoot(document.querySelector('main')).render(h(App));
  while (!document.querySelector('h1')) await nextFrame();

  const frames = [];
  const sample = () => {
    const shown = [...document.querySelectorAll('output')].filter((each) => each.checkVisibility());
    frames.push({ page: document.querySelector('h1').textContent, flags: shown.map((each) => each.textContent) });
    requestAnimationFrame(sample);
  };
  sample();
  const untilShown = async (wanted) => {
    while (!wanted(frames.at(-1))) await nextFrame();
  };

  for (let turn = 1; turn <= switches; turn++) {
    await sleep(0);
    if (turn % 2) setTurn(turn);
    else startTransition(() => setTurn(turn));
    await untilShown(({ page }) => page === `user-${turn}`);
    // Every third switch cuts into the one before.
    if (turn % 3 === 0 && turn < switches) continue;
    await untilShown(({ page, flags }) => flags.every((flag) => flag === page));
    // The tab that this opens was last shown to an earlier user.
    await sleep(0);
    setOpenTab((open) => 1 - open);
    await nextFrame();
    await nextFrame();
  }
  return frames;
}

Object.assign(window, { switchUsers });
