import { defineConfig } from 'vitest/config';

const ONLY_POSTGRES = 'server/cluster/*.test.ts';
const ON_BOTH = [
  'server/{store,records,triggers,upkeep}/*.test.ts',
  'server/auth/{sign-in,throttle}.test.ts',
  'server/routes/{connectors,events,flows,hooks,records,runs,transfer}.test.ts',
  'server/runs/{crashes,recovery,waiting}.test.ts',
];

export default defineConfig({
  test: {
    setupFiles: ['scripts/seed-properties.ts'],
    // One more than two cores, since many tests wait for a process.
    maxWorkers: 3,
    // Loading the modules again for each file would take longer than the tests.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['{shared,server,web,scripts}/**/*.test.ts'], exclude: [ONLY_POSTGRES] },
      },
      {
        extends: true,
        test: {
          name: 'postgres',
          include: [...ON_BOTH, ONLY_POSTGRES],
          exclude: ['server/store/releases.test.ts'],
          env: { TEST_DATABASE: 'postgres' },
          globalSetup: 'scripts/start-postgres.ts',
        },
      },
    ],
  },
});
