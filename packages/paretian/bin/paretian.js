#!/usr/bin/env node
import { main } from '../dist/cli/main.js';

// A reader such as `head` may leave before all is written, which is no fault.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout)
      console.error(`Error: Cannot write the output: ${error.message}`);
    process.exit(1);
  });
}

process.exitCode = await main(process.argv.slice(2), process);
