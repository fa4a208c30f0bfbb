import { REPLACEMENTS } from './packages.js';

const babel = {
  presets: [['@babel/preset-react', { runtime: 'automatic' }]],
  plugins: ['@babel/transform-modules-commonjs'],
};

const shared = {
  testEnvironment: 'jsdom',
  testMatch: ['<rootDir>/suite/*.test.{js,jsx}', '<rootDir>/suite/*.jest.{js,jsx}'],
  // The packages load as they were built: CommonJS, untransformed.
  transform: { '/suite/[^/]+$': ['babel-jest', babel] },
};

const moduleNameMapper = Object.fromEntries(Object.entries(REPLACEMENTS).map(([from, to]) => [`^${from}$`, to]));

export default {
  testTimeout: 60_000,
  projects: [
    { ...shared, displayName: 'official' },
    { ...shared, displayName: 'halyard', moduleNameMapper },
    { ...shared, displayName: 'entries', testMatch: ['<rootDir>/halyard/*.jest.cjs'] },
  ],
};
