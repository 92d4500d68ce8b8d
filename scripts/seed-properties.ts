// Property tests draw the same cases on every run. Set PROPERTY_SEED to explore others.
import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 1) });
