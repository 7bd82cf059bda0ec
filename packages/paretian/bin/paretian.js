#!/usr/bin/env node
// This folder is CommonJS, which spares a plain run the start of Node's loader of ES modules.
const { start } = require('../dist/command/start.cjs');

start(`${__dirname}/../dist`, process.argv.slice(2));
