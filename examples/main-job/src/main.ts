import { OFREPProvider } from '@openfeature/ofrep-provider';
import { OFREPWebProvider } from '@openfeature/ofrep-web-provider';
import { runJob } from './job';

process.exitCode = await runJob(process.argv.slice(2), {
  web: (baseUrl) => new OFREPWebProvider({ baseUrl }),
  server: (baseUrl) => new OFREPProvider({ baseUrl }),
});
