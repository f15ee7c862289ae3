#!/usr/bin/env node
import { main } from './main.js';
import { progressOn } from './output/progress.js';
import { Supervisor } from './supervisor.js';

process.exitCode = await main(process.argv.slice(2), new Supervisor(progressOn(process.stderr)));
