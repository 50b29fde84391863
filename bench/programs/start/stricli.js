import { buildApplication, buildCommand, buildRouteMap, numberParser, run } from '@stricli/core';

const crush = (enemy, weapon, times) => console.log(enemy, weapon, Number(times));

const command = buildCommand({
  func: (flags, enemy) => crush(enemy, flags.weapon, flags.times),
  parameters: {
    flags: {
      weapon: { kind: 'parsed', parse: String, brief: '' },
      times: { kind: 'parsed', parse: numberParser, brief: '' },
    },
    positional: { kind: 'tuple', parameters: [{ parse: String, brief: '' }] },
  },
  docs: { brief: '' },
});
const routes = buildRouteMap({ routes: { crush: command }, docs: { brief: '' } });
await run(buildApplication(routes, { name: 'conan' }), process.argv.slice(2), { process });
