// `npm run pictures` draws the pictures of the docs anew. It is no part of `npm test`.
import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config.ts';

export default defineConfig(tests, {
  testDir: '.',
  testMatch: '*.pictures.ts',
  outputDir: '../../test-results',
  workers: 1,
  use: { viewport: { width: 1280, height: 880 }, colorScheme: 'light', reducedMotion: 'reduce' },
});
