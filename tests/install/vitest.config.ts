import { defineConfig } from 'vitest/config';

// An install from git downloads the build tools and builds every package.
export default defineConfig({ test: { testTimeout: 300_000, hookTimeout: 900_000 } });
