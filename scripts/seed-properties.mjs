import fc from 'fast-check';

// Every run sees the same cases; PROPERTY_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 1963) });
