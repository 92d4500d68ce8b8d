// Installs Chromium for the browser tests, unless there is one.
import { findBrowser } from './find-browser.mjs';
import { giveUp, installFromDebian, succeeds } from './project.mjs';

// Debian's package comes first where we may install it, since it brings the system libraries too.
if (!findBrowser()) installFromDebian('chromium');
if (!findBrowser())
  succeeds(process.execPath, ['node_modules/@playwright/test/cli.js', 'install', '--no-shell', 'chromium']);
if (!findBrowser()) giveUp('No Chromium was found, and none could be installed. Set CHROMIUM_PATH to one.');
