// Makes the result of a call: what it printed and its data, within the limit and true to the schema.

import type { CallToolResult } from '@modelcontextprotocol/server';
import type { ExposedCommand } from '../schemas/exposed-commands.js';
import { TRUNCATED } from '../schemas/truncation.js';
import type { Capture } from './capture.js';
import { shrink, sizeOf } from './shrink.js';
import { wellFormed } from './well-formed.js';

type Structured = Record<string, unknown>;

export interface Outcome {
  readonly status: number;
  /** Whether stderr has the report of an error, which says why the status is not 0. */
  readonly isReported: boolean;
  readonly stdout: Capture;
  readonly stderr: Capture;
  /** The command's data, if it gave some. */
  readonly json: string | undefined;
  /** Whether that is only the start of a stream. */
  readonly isPartial: boolean;
}

/** An offer, with the check that a client will make of its data. */
export interface ValidatedCommand extends ExposedCommand {
  fits(data: Structured): Promise<boolean>;
}

export function texts(
  ...parts: readonly (string | false | undefined)[]
): CallToolResult['content'] {
  return parts.flatMap((text) => (text ? { type: 'text', text } : []));
}

function structured({ wraps, schema }: ExposedCommand, data: unknown): Structured {
  // JSON turned `undefined` into null. An output schema can allow that only as an empty object.
  if (data === undefined) return schema.outputSchema ? {} : { result: null };
  const isObject = typeof data === 'object' && data !== null && !Array.isArray(data);
  return isObject && !wraps ? (data as Structured) : { result: data };
}

/** The schema describes what the validator gives, so that is tried first. */
async function fitting(
  offer: ValidatedCommand,
  json: string,
): Promise<{ data: Structured; fits: boolean }> {
  const given: unknown = JSON.parse(wellFormed(json));
  if (!offer.schema.outputSchema) return { data: structured(offer, given), fits: true };
  const validated = await Promise.all(
    [given, ...(given === null ? [undefined] : [])].map((each) => offer.validate(each)),
  );
  for (const candidate of [...validated.flat(), given]) {
    const data = structured(offer, candidate);
    if (await offer.fits(data)) return { data, fits: true };
  }
  return { data: structured(offer, given), fits: false };
}

/** Divides `room` between two outputs. If both want more than fits, each gets at least half. */
function shareOf(room: number, wanted: number, wantedByOther: number): number {
  return Math.min(wanted, Math.max(room - wantedByOther, Math.floor(room / 2)));
}

/** The start of some data in about `room` bytes, with a first member that says so. */
function truncated(data: Structured, room: number, note: string): Structured {
  const mark = { [TRUNCATED]: note };
  // Under a tiny limit, the note must not take the room of the members that the schema requires.
  const left = Math.max(room - sizeOf(mark), room / 2);
  return { ...mark, ...(shrink(data, left) as Structured), ...mark };
}

export async function resultOf(
  offer: ValidatedCommand,
  outcome: Outcome,
  limit: number,
): Promise<CallToolResult> {
  const { status, stdout, stderr, json, isPartial } = outcome;
  const found = json === undefined ? undefined : await fitting(offer, json);
  const whole = found ? JSON.stringify(found.data) : '';
  // The data is sent twice: as it is, and as a text for hosts that read only that.
  const wanted = found ? Buffer.byteLength(whole) + sizeOf(whole) : 0;
  const [printedSize, errorsSize] = [stdout.sizeAsSent, stderr.sizeAsSent];
  const forData = shareOf(limit, wanted, printedSize + errorsSize);
  const forErrors = shareOf(limit - forData, errorsSize, printedSize);
  const printed = stdout.take(limit - forData - forErrors);
  const errors = stderr.take(forErrors);
  const failure = status !== 0 && (found || !outcome.isReported) && `exit status ${status}`;
  if (!found)
    return { ...(status !== 0 && { isError: true }), content: texts(printed, errors, failure) };

  const once = Buffer.byteLength(whole);
  const isCut = once > forData || isPartial;
  const dataNote = `[data cut: the ends of its lists and texts are left out, as the limit is ${limit} bytes]`;
  const room = once > forData ? (forData * once) / wanted : Infinity;
  const data = isCut ? truncated(found.data, room, dataNote) : found.data;
  const sent = JSON.stringify(data);
  const text = shrink(sent, forData - Buffer.byteLength(sent)) as string;
  const note = isCut
    ? dataNote
    : text !== sent &&
      `[text cut: the structured content has all the data, as the limit is ${limit} bytes]`;
  const fits = found.fits && (!isCut || (await offer.fits(data)));
  // A client refuses data that does not fit, and a success without data.
  const misfit =
    !fits &&
    status === 0 &&
    'The command succeeded, so do not run it again. Only its data does not fit the output schema.';
  return {
    ...((status !== 0 || !fits) && { isError: true }),
    ...(fits && { structuredContent: data }),
    content: texts(misfit, text, note, printed, errors, failure),
  };
}
