// Whose flags evaluations give while users switch, in real time. Each page has a domain and a provider of its own.
import { setTimeout as sleep } from 'node:timers/promises';
import { random } from './random';
import { loadSide } from './switching';

const { OpenFeature, createProvider } = await loadSide();

/** 100 pages of 20 switches, up to 400 ms apart. Replies take 10 to 150 ms, and one switch in five fails once. */
const plans = Array.from({ length: 100 }, () =>
  Array.from({ length: 20 }, (_, index) => ({
    stay: random() * 400,
    visit: { targetingKey: `user-${index}`, latency: 10 + random() * 140, failsOnce: random() < 0.2 },
  })),
);

const counts = { all: 0, wrong: 0, wrongAfterSwitch: 0, defaults: 0 };

async function play(plan: (typeof plans)[number], index: number): Promise<void> {
  const domain = `page-${index}`;
  const client = OpenFeature.getClient(domain);
  let user = 'first';
  let switching = false;
  await OpenFeature.setProviderAndWait(domain, createProvider(), { targetingKey: user, latency: 0 });

  const reader = setInterval(() => {
    const owner = client.getStringValue('owner', 'default');
    counts.all++;
    if (owner === 'default') counts.defaults++;
    else if (owner !== user) {
      counts.wrong++;
      if (!switching) counts.wrongAfterSwitch++;
    }
  }, 5);
  for (const { stay, visit } of plan) {
    user = visit.targetingKey;
    switching = true;
    void OpenFeature.setContext(domain, visit).then(() => {
      if (user === visit.targetingKey) switching = false;
    });
    await sleep(stay);
  }
  clearInterval(reader);
}

await Promise.all(plans.map(play));
await OpenFeature.close();
const percent = (count: number): number => (100 * count) / counts.all;
console.log(
  JSON.stringify({
    wrong: percent(counts.wrong),
    wrongAfterSwitch: percent(counts.wrongAfterSwitch),
    defaults: percent(counts.defaults),
  }),
);
