import type { NextConfig } from 'next';

export default {
  cacheComponents: true,
  // By default, a build can ask the npm registry about upgrades. This example fetches nothing.
  experimental: { agentUpgrade: false },
} satisfies NextConfig;
