// Crosses resources, handlers, ways of running and events. SCENARIOS=500 SEED=1 tries more.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { connect } from '../../packages/mcp/test/client.js';
import { scratch, start } from '../../test-support/programs.js';
import { openTerminal } from '../../test-support/terminal.js';
import { openJournal } from './journal.js';

const TOOL = join(import.meta.dirname, 'fixtures/scenario-tool.js');
const SECRET = 'hunter2';
const COUNT = Number(process.env.SCENARIOS ?? 8);

const resources = fc
  .array(
    fc.record({
      needs: fc.uniqueArray(fc.nat(2)),
      lifetime: fc.constantFrom('run', 'session'),
      failsIn: fc.constantFrom(...Array(12).fill('nothing'), 'open', 'finish', 'close'),
      // Its `open` does not follow the signal.
      isDeaf: fc.boolean(),
    }),
    { maxLength: 4 },
  )
  .map((all) => all.map((each, id) => ({ ...each, needs: each.needs.filter((dep) => dep < id) })));

const STEPS = [
  'log',
  'log',
  'flood',
  'yield',
  'yield',
  'yield',
  'spawn',
  'spawn',
  'wait',
  'leave',
  'stubborn',
  'throw',
];

const scenarios = (way, events) =>
  fc
    .record({
      graph: resources,
      steps: fc.array(fc.constantFrom(...STEPS), { minLength: 1, maxLength: 6 }),
      event: fc.constantFrom('none', ...events),
      json: fc.boolean(),
      returns: fc.constantFrom(undefined, undefined, undefined, 3),
      // Only a command with an effect is offered to agents.
      effect: fc.constantFrom('write', 'read', way === 'mcp' ? 'destructive' : undefined),
      pick: fc.nat(),
    })
    .map(({ pick, ...scenario }) => {
      const phases = [
        ...scenario.steps.map((_step, at) => `step ${at}`),
        ...scenario.graph.flatMap((_each, id) => [`open ${id}`, `close ${id}`]),
      ];
      return { ...scenario, way, phase: phases[pick % phases.length] };
    });

/** Waits for the end, and calls `act` with the process id if the tool reaches its phase first. */
async function actAndWait(journal, ending, act) {
  let hasEnded = false;
  let acted = false;
  const ended = ending.finally(() => {
    hasEnded = true;
  });
  const ready = await journal.shows('ready', () => hasEnded);
  if (!hasEnded) {
    acted = true;
    act(Number(ready.split(' ')[1]));
    journal.note('acted');
  }
  return { ...(await ended), acted };
}

function inPipe(args, input) {
  return async ({ event, json }, journal, env) => {
    const flags = json ? ['--json'] : [];
    const file = event === 'smallDisk' && join(scratch(), 'out');
    const line = file ? `ulimit -f 2; exec node "$@" > "${file}"` : 'exec node "$@"';
    const words = ['-c', line, 'bash', TOOL, ...args, ...(input ? [] : flags)];
    const { child, ended } = start('bash', words, { env });
    child.stdin.end(input && `earlier\n${[input, ...flags].join(' ')}\nnext\n`);
    const act = () => (event === 'closePipe' ? child.stdout.destroy() : child.kill('SIGTERM'));
    const { status, stdout, stderr, acted } = await actAndWait(journal, ended, act);
    return { acted, succeeded: status === 0, outputs: [stdout, stderr] };
  };
}

async function onTerminal({ json }, journal, env) {
  const line = `trap : INT; node "${TOOL}" work ${json ? '--json' : ''}; echo "status $?"; cat`;
  const terminal = openTerminal(['bash', '-c', line], { env });
  try {
    const ended = terminal.shows(/status \d/).then(() => ({}));
    const { acted } = await actAndWait(journal, ended, () => terminal.type('\x03'));
    const screen = terminal.screen();
    return { acted, succeeded: screen.includes('status 0'), outputs: [screen] };
  } finally {
    terminal.close();
  }
}

async function overMcp(_scenario, journal, env) {
  const { client, call, seen } = await connect('node', [TOOL, 'mcp'], '2025-11-25', env);
  await call('earlier', {});
  const cancel = new AbortController();
  const calling = call('work', {}, { signal: cancel.signal }).catch(() => ({ isError: true }));
  const { isError, content, acted } = await actAndWait(journal, calling, () => cancel.abort());
  await client.close();
  const texts = content?.map(({ text }) => text) ?? [];
  return { acted, succeeded: !isError, outputs: [...texts, seen.stderr] };
}

/** The program then chooses its own status, and nothing can be waited for. */
const exits = ({ event }) => event === 'foreignExit' || event === 'exitOnSignal';

function checkResources({ graph }, events) {
  for (const [id, { needs }] of graph.entries()) {
    const times = (name) => events.filter((each) => each === `${name} ${id}`).length;
    expect(times('close'), `closes of ${id}`).toBe(times('open'));
    expect(times('commit') + times('rollback'), `finishes of ${id}`).toBe(times('open'));
    expect(times('open'), `an open of ${id} is waited for`).toBeGreaterThanOrEqual(times('begin'));
    for (const dep of times('open') > 0 ? needs : [])
      expect(events.indexOf(`close ${id}`)).toBeLessThan(events.indexOf(`close ${dep}`));
  }
}

/** Whether the handler wrote to stdout after that had been closed, or to a full disk. */
function lostOutput({ steps, event, phase, json }, events, acted) {
  // The file has room for all but a flood.
  if (event === 'smallDisk')
    return !json && steps.some((step, at) => step === 'flood' && events.includes(`did ${at}`));
  const isClosed = event === 'closePipe' && acted && !phase.startsWith('close');
  if (!isClosed && event !== 'fullDisk') return false;
  const from = isClosed && phase.startsWith('step') ? Number(phase.split(' ')[1]) : 0;
  const prints = (step) => step === 'yield' || (['log', 'flood'].includes(step) && !json);
  return steps.some((step, at) => at >= from && prints(step) && events.includes(`did ${at}`));
}

/** `finish` sees success only if the handler ran to its end and its output arrived. */
function checkOutcome(scenario, events, { succeeded, acted }) {
  const told = (step) => events.some((each) => each.startsWith(step));
  if (told('commit')) {
    expect(events, 'a commit needs the work').toContain('done');
    expect(scenario.returns, 'a commit needs the status 0').toBeUndefined();
    expect(lostOutput(scenario, events, acted), 'a commit needs the output').toBe(false);
  }
  if (told('rollback') && scenario.effect !== 'read') expect(succeeded).toBe(false);
  expect(events).not.toContain('aborted an earlier run');
  if (scenario.way === 'shell' && succeeded && !exits(scenario))
    expect(events, 'the whole script').toContain('next');
}

function checkOutput({ steps, event, way }, events, { outputs, acted }) {
  const shown = outputs.map((text) => [...text.matchAll(/item-(\d)/g)].map(([, at]) => Number(at)));
  for (const items of shown) expect(items).toEqual([...new Set(items)].sort());
  // A closed pipe takes nothing more, and a cancelled call has no result.
  if (event.endsWith('Disk') || (acted && (event === 'closePipe' || way === 'mcp'))) return;
  for (const [at, step] of steps.entries()) {
    const prints =
      ['log', 'flood', 'yield', 'spawn'].includes(step) && events.includes(`did ${at}`);
    if (prints) expect(shown.flat(), `the output of step ${at}`).toContain(at);
  }
}

function checkStatus(scenario, events, { succeeded, acted }) {
  const { way, event, phase, effect, graph, returns } = scenario;
  if (event === 'smallDisk' && lostOutput(scenario, events)) expect(succeeded).toBe(false);
  // A server closes its session resources after the call has been answered.
  const counts = (each) => each.startsWith('failed') && !(way === 'mcp' && each.includes('close'));
  const onlyPrints = effect === 'read' || (effect === undefined && graph.length === 0);
  const mayStop = onlyPrints && acted && event === 'closePipe';
  if (succeeded)
    expect([mayStop || events.includes('done'), events.filter(counts)]).toEqual([true, []]);
  if (acted && event === 'stop' && !phase.startsWith('close')) expect(succeeded).toBe(false);
  const isClean = events.includes('done') && !events.some((each) => each.startsWith('failed'));
  if (!acted && isClean && !event.endsWith('Disk')) expect(succeeded).toBe(returns === undefined);
}

const DEAF = { needs: [], lifetime: 'run', isDeaf: true };

/** Scenarios that once failed. */
const FOUND = {
  shell: [
    [
      {
        graph: [{ needs: [], lifetime: 'run', failsIn: 'finish' }],
        steps: ['log'],
        event: 'closePipe',
        way: 'shell',
        phase: 'open 0',
        effect: 'write',
      },
    ],
    [{ graph: [], steps: ['yield'], event: 'closePipe', way: 'shell', phase: 'step 0' }],
    [{ graph: [], steps: ['wait'], event: 'stop', way: 'shell', phase: 'step 0' }],
  ],
  pipe: [
    [{ graph: [DEAF], steps: ['log', 'yield'], event: 'closePipe', way: 'pipe', phase: 'step 1' }],
    [{ graph: [DEAF], steps: ['log'], event: 'stop', way: 'pipe', phase: 'open 0' }],
    [{ graph: [DEAF], steps: ['flood'], event: 'smallDisk', way: 'pipe', phase: 'step 0' }],
    [{ graph: [DEAF], steps: ['log'], event: 'foreignExit', way: 'pipe', phase: 'step 0' }],
    [{ graph: [DEAF], steps: ['log'], event: 'exitOnSignal', way: 'pipe', phase: 'step 0' }],
    [{ graph: [DEAF], steps: ['yield'], event: 'none', way: 'pipe', phase: 'step 0', returns: 3 }],
  ],
  run: [[{ graph: [DEAF], steps: ['log'], event: 'fullDisk', way: 'run', phase: 'step 0' }]],
};

test.each([
  ['pipe', inPipe(['work']), ['stop', 'closePipe', 'smallDisk', 'foreignExit', 'exitOnSignal']],
  ['run', inPipe([]), ['stop', 'closePipe', 'fullDisk', 'smallDisk', 'foreignExit']],
  ['shell', inPipe(['shell'], 'work'), ['stop', 'closePipe', 'smallDisk', 'foreignExit']],
  ['terminal', onTerminal, ['stop']],
  ['mcp', overMcp, ['stop']],
])(
  'a run owns what it starts: %s',
  (way, drive, events) =>
    fc.assert(
      fc.asyncProperty(scenarios(way, events), async (scenario) => {
        const journal = openJournal();
        const env = { ...journal.env, TOKEN: SECRET, SCENARIO: JSON.stringify(scenario) };
        const result = await drive(scenario, journal, env);
        expect(result.outputs.join()).not.toContain(SECRET);
        checkOutcome(scenario, journal.events(), result);
        if (exits(scenario)) return void (await journal.childrenEnd());
        expect(journal.running()).toEqual([]);
        checkResources(scenario, journal.events());
        checkOutput(scenario, journal.events(), result);
        checkStatus(scenario, journal.events(), result);
      }),
      // A run that is not ended by its event would sleep for a minute.
      { numRuns: COUNT, timeout: 20_000, endOnFailure: true, examples: FOUND[way] ?? [] },
    ),
  COUNT * 20_000,
);
