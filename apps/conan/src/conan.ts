#!/usr/bin/env node
import { main } from '@cmdstack/cmdln/tool';
import { cli } from './cli.js';

main(cli);
