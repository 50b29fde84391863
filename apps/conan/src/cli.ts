import { shellCommand } from '@cmdstack/appshell/command';
import { configCommand, configFile } from '@cmdstack/cmdln/config';
import { menus } from '@cmdstack/cmdln/prompts';
import { completionCommand, lazy, tool } from '@cmdstack/cmdln/tool';
import { mcpCommand } from '@cmdstack/mcp';
import manifest from '../package.json' with { type: 'json' };
import crush from './commands/crush.js';
import hear from './commands/hear.js';
import see from './commands/see.js';
import { voice } from './voice.js';

export const cli = tool({
  name: 'conan',
  desc: 'What is best in life?',
  version: manifest.version,
  options: {
    '--config <file>': {
      desc: 'The only config file to read.',
      global: true,
      extensions: ['.json'],
    },
  },
  resources: [voice],
  closedPipeExitStatus: 141,
  prompts: menus(),
  envPrefix: 'CONAN',
  config: configFile({
    name: 'conan',
    option: 'config',
    projectKeys: ['verbose', 'x', 'crush', 'march', 'plunder', 'quest.list'],
  }),
  commands: {
    crush,
    see,
    hear,
    quest: lazy({ desc: 'Browse quests.' }, () => import('./commands/quest.js')),
    march: lazy({ desc: 'March on, league by league.' }, () => import('./commands/march.js')),
    plunder: lazy({ desc: 'Carry off two hoards at once.' }, () => import('./commands/plunder.js')),
    grudge: lazy({ desc: 'Bear a grudge for good.' }, () => import('./commands/grudge.js')),
    config: configCommand({ writable: true }),
    shell: shellCommand({ desc: 'Give orders at a prompt, or from a script.' }),
    mcp: mcpCommand(),
    man: lazy({ desc: 'Print the manual.' }, () => import('./commands/man.js')),
    completion: completionCommand(),
  },
});
