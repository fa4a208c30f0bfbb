// What the devtools cost a page that reads 2,000 flags in every frame, which is far more than a real page does.
import { serveApp } from '../support/app';
import { launchChromium } from '../support/chromium';

const FRAMES = 300;

const SETUP = `(async () => {
  const keys = Array.from({ length: 2000 }, (_, n) => 'flag-' + n);
  const flag = { variants: { on: true }, defaultVariant: 'on', disabled: false };
  await OpenFeature.setProviderAndWait(new InMemoryProvider(Object.fromEntries(keys.map((key) => [key, flag]))));
  const client = OpenFeature.getClient();
  window.run = async (frames) => {
    for (let frame = 0; frame < frames; frame++) {
      for (const key of keys) client.getBooleanValue(key, false);
      await new Promise(requestAnimationFrame);
    }
  };
})()`;

const [browser, server] = await Promise.all([launchChromium(), serveApp('blank')]);
try {
  const page = await browser.newPage();
  await page.goto(await server.url());
  await page.evaluate(SETUP);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  const busy = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN) * 1000;
  };
  const measure = async (name: string): Promise<void> => {
    await page.evaluate('run(30)');
    const before = await busy();
    await page.evaluate(`run(${FRAMES})`);
    const perFrame = ((await busy()) - before) / FRAMES;
    console.log(`${name}: ${perFrame.toFixed(1)} ms, ${Math.round(perFrame * 6)}% of a frame at 60 Hz`);
  };

  await measure('Without the devtools');
  await page.evaluate('void mountDevtools()');
  await measure('Mounted');
  await page.getByRole('button', { name: 'Halyard devtools' }).click();
  await measure('Open');
  await page.getByRole('searchbox').fill('flag-1');
  await measure('Open, with a search');
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
