import { shellCommand } from '@cmdstack/appshell/command';
import { Cmdln, completionCommand, lazy } from '@cmdstack/cmdln';
import { configFile } from '@cmdstack/cmdln/config';
import { mcpCommand } from '@cmdstack/mcp';
import manifest from '../package.json' with { type: 'json' };
import crush from './commands/crush.js';
import hear from './commands/hear.js';
import see from './commands/see.js';
import { globals } from './globals.js';

export const cli = new Cmdln({
  name: 'conan',
  desc: 'What is best in life?',
  version: manifest.version,
  options: globals,
  envPrefix: 'CONAN',
  config: configFile({ name: 'conan', option: 'config' }),
  commands: {
    crush,
    see,
    hear,
    quest: lazy({ desc: 'Browse quests.' }, () => import('./commands/quest.js')),
    march: lazy({ desc: 'March on, league by league.' }, () => import('./commands/march.js')),
    shell: shellCommand({ desc: 'Give orders at a prompt, or from a script.' }),
    mcp: mcpCommand(),
    man: lazy({ desc: 'Print the manual.' }, () => import('./commands/man.js')),
    completion: completionCommand(),
  },
});
