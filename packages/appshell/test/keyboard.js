import { PassThrough } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { Shell } from '@cmdstack/appshell';
import { onTestFinished, vi } from 'vitest';
import { collector } from './piped.js';

/** A shell on streams that pass for a terminal, for tests in this process. */
export function typedShell(settings) {
  vi.stubEnv('TERM', 'xterm');
  const stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    setRawMode: (isRaw) => Object.assign(stdin, { isRaw }),
  });
  const screen = Object.assign(collector(), { isTTY: true, columns: 80 });
  const shell = new Shell({ stdin, stdout: screen, stderr: screen, ...settings });
  const text = () => stripVTControlCharacters(screen.text).replace(/ *\r/g, '');
  onTestFinished(() => {
    stdin.end();
    vi.unstubAllEnvs();
  });

  /** Takes pairs of keys, and the text that the output then ends with. */
  async function converse(...steps) {
    for (let index = 0; index < steps.length; index += 2) {
      stdin.write(steps[index]);
      await new Promise(setImmediate);
      const check = () => {
        if (!text().endsWith(steps[index + 1])) throw new Error(JSON.stringify(text()));
      };
      await vi.waitFor(check, { interval: 1, timeout: Number(process.env.PATIENCE ?? 20_000) });
    }
  }
  return { shell, converse, text };
}
