// One call: a run of the tool, whose values come as data and whose output becomes the result.
import { AsyncLocalStorage } from 'node:async_hooks';
import { Readable } from 'node:stream';
import { type CommandContext, internal } from '@cmdstack/cmdln';
import type { CallToolResult } from '@modelcontextprotocol/server';
import type { Offer } from '../schemas/offers.js';
import { Capture } from './capture.js';

export interface Served
  extends Pick<CommandContext, 'root' | 'rootOptionWords' | 'env' | 'stderr'> {
  readonly maxOutputSize: number;
}

/** For the code of a call: what aborts that call for an error that nothing catches. */
export const calls = new AsyncLocalStorage<{ crash?: ((error: unknown) => void) | undefined }>();

function texts(...parts: readonly string[]): CallToolResult['content'] {
  return parts.filter(Boolean).map((text) => ({ type: 'text', text }));
}

/** No value ever becomes a word, so none can be read as an option. */
function givenBy({ inputs }: Offer, input: object) {
  const given = { opts: Object.create(null), args: Object.create(null) };
  for (const [key, value] of Object.entries(input)) {
    const spec = inputs.get(key);
    if (!spec || value === null) continue;
    // As an item of a list, a text is not cut at a delimiter.
    const isLone = (spec.list || spec.valueType === 'map') && typeof value !== 'object';
    given['names' in spec ? 'opts' : 'args'][key] = isLone ? [value] : value;
  }
  return given;
}

function unknownKey({ inputs, path }: Offer, key: string, { root }: Served): CallToolResult {
  const { quoted } = internal.loadText();
  const known =
    inputs.size > 0 ? `its inputs are ${[...inputs.keys()].join(', ')}` : 'it has no inputs';
  return {
    isError: true,
    content: texts(`${root.name} ${path.join(' ')}: error: unknown input ${quoted(key)}; ${known}`),
  };
}

function structured(
  { wraps }: Offer,
  json: string,
): { text: string; data: Record<string, unknown> } {
  const text = wraps || !json.startsWith('{') ? `{"result":${json}}` : json;
  return { text, data: JSON.parse(text) };
}

export async function call(
  served: Served,
  offer: Offer,
  input: object,
  signal: AbortSignal,
): Promise<CallToolResult> {
  const unknown = Object.keys(input).find((key) => !offer.inputs.has(key));
  if (unknown !== undefined) return unknownKey(offer, unknown, served);

  const { root, rootOptionWords, env, maxOutputSize } = served;
  const stdout = new Capture(maxOutputSize, 'start');
  const stderr = new Capture(maxOutputSize, 'end');
  let stdin: Readable | undefined;
  const settings = {
    stdout,
    stderr,
    env,
    signal,
    get stdin() {
      stdin ??= Readable.from([], { objectMode: false });
      return stdin;
    },
  };
  let json: string | undefined;
  const own: NonNullable<ReturnType<typeof calls.getStore>> = {};
  const run = () =>
    internal.runWords(root, [...rootOptionWords, ...offer.path], settings, {
      given: givenBy(offer, input),
      takeData: (text) => {
        json = text;
      },
      catchStrays(crash) {
        own.crash = crash;
        return () => Object.assign(own, { crash: undefined });
      },
      survivesCrash: true,
      watchesOutput: true,
    });
  const { status } = await calls.run(own, () => internal.loadDivert().divert(settings, run));
  // A handler that set it has failed its call, and not the server.
  process.exitCode = undefined;

  const forErrors = Math.min(
    stderr.size,
    Math.max(maxOutputSize - stdout.size, Math.floor(maxOutputSize / 2)),
  );
  const printed = stdout.take(maxOutputSize - forErrors, served.stderr);
  const errors = stderr.take(forErrors, served.stderr);
  if (status !== 0)
    return {
      isError: true,
      content: texts(printed, errors, errors.includes('error') ? '' : `exit status ${status}`),
    };
  if (json === undefined) return { content: texts(printed, errors) };
  const { text, data } = structured(offer, json);
  return { structuredContent: data, content: texts(text, printed, errors) };
}
