import { readFlagsFile, SAMPLE_FLAGS_FILE } from '@halyard-examples/flag-service';
import { expect, it } from 'vitest';
import { failAndRecover, findFailedSwitchMistakes } from '../src/failed-switch';

it("the failed switch passes, and would not if the previous user's flags had stayed or the new ones never came", async () => {
  const flags = await readFlagsFile(SAMPLE_FLAGS_FILE);
  const [before, failed, recovered] = await failAndRecover(flags);

  expect(findFailedSwitchMistakes(flags, [before, failed, recovered])).toEqual([]);
  expect(findFailedSwitchMistakes(flags, [before, { ...failed, readings: before.readings }, recovered])).toContain(
    'user-a, max-projects: got 50, expected the default',
  );
  expect(findFailedSwitchMistakes(flags, [before, failed, failed])).toHaveLength(4);
});
