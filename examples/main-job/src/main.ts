import { OfrepProvider } from '@halyard/ofrep/server';
import { OfrepWebProvider } from '@halyard/ofrep/web';
import { runJob } from './job';

process.exitCode = await runJob(process.argv.slice(2), {
  web: (baseUrl) => new OfrepWebProvider({ baseUrl }),
  server: (baseUrl) => new OfrepProvider({ baseUrl }),
});
