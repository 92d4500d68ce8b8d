// Builds the command line and the runner. Libraries of many small files are bundled, since loading them takes longer
// than all else at start-up; those in package.json's `dependencies` are not.
import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { writeOutCopies } from './scripts/write-out-copies.ts';

/** Fastify loads these only for features that the server does without: schemas, its logger and `inject`. */
const NEVER_LOADED = ['@fastify/ajv-compiler', '@fastify/fast-json-stringify-compiler', 'pino', 'light-my-request'];

export default defineConfig({
  plugins: [writeOutCopies],
  publicDir: false,
  // The benchmarks are built with these settings too, and Playwright cannot be bundled.
  ssr: { noExternal: true, external: [...Object.keys(manifest.dependencies), '@playwright/test'] },
  build: {
    ssr: true,
    target: 'node20',

    outDir: `${process.env.FLOWDECK_DIST ?? 'dist'}/server`,
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      external: NEVER_LOADED,
      input: { flowdeck: 'server/cli/main.ts', runner: 'server/runner/main.ts' },
      // Without comments there is less to read at each start, and V8 builds the value of a `const` into its code.
      output: { chunkFileNames: '[name]-[hash].js', comments: false, topLevelVar: false },
    },
  },
});
