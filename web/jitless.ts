// Zod probes `new Function` when it makes an object schema, which the page's Content-Security-Policy reports.
import { config } from 'zod/v4/core';

config({ jitless: true });
