/** Seeded, so that CI sees what a developer saw. PROOF_RUNS and PROOF_SEED ask for a longer or another run. */
export function runs(byDefault: number) {
  return { numRuns: Number(process.env.PROOF_RUNS ?? byDefault), seed: Number(process.env.PROOF_SEED ?? 1) };
}

/** A test's time limit: none for a run on request. */
export const LIMIT = process.env.PROOF_RUNS ? 0 : 120_000;
