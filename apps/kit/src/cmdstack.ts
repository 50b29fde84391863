#!/usr/bin/env node
import { main } from '@cmdstack/cmdln/tool';
import { cli } from './cli.js';

// A module that was loaded for its tool may have left something running.
main(cli, { finale: 'exit' });
