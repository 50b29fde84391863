import type { Candidate, CandidateList, CompleteFunction, ValueSpec } from './spec.js';

/** Where the candidates for a value come from. */
export type ValueSource = Pick<ValueSpec, 'delimiter' | 'extensions'> & Origin;

type Origin =
  | { readonly kind: 'list'; readonly candidates: readonly Candidate[] }
  | { readonly kind: 'callback'; readonly find: CompleteFunction | undefined }
  | {
      readonly kind: 'file' | 'directory' | 'none';
      /** In bash, a function `complete_TYPE` for this type comes first. */
      readonly type?: string;
    };

const NEVER_A_FILE = /^(?:arrayOf)?(?:number|integer|positiveInteger|date)$/i;
const CONTROL_CHARACTERS = /\p{Cc}/gu;

/** The first line of a text, safe to show beside a candidate. */
function oneLine(text: string): string {
  return (text.trimStart().split('\n', 1)[0] ?? '').replace(CONTROL_CHARACTERS, ' ').trim();
}

/** Drops repeats, and what no shell can offer: an empty text, or one with control characters. */
export function toCandidates(list: CandidateList): Candidate[] {
  const candidates = new Map<string, Candidate>();
  for (const item of list) {
    const value = String(typeof item === 'object' ? item.value : item);
    if (value === '' || value.search(CONTROL_CHARACTERS) >= 0 || candidates.has(value)) continue;
    const description = typeof item === 'object' ? oneLine(item.description ?? '') : '';
    const partial = typeof item === 'object' && item.partial === true;
    candidates.set(value, {
      value,
      ...(description && { description }),
      ...(partial && { partial }),
    });
  }
  return [...candidates.values()];
}

function originOf(spec: ValueSpec): Origin {
  const { complete, dynamic, choices, completionType, valueType, json } = spec;
  if (typeof complete === 'function') return { kind: 'callback', find: complete };
  if (dynamic) return { kind: 'callback', find: undefined };
  // The choices of a map are for the part after its `=`.
  const list = complete ?? (valueType === 'map' ? undefined : choices);
  if (list) return { kind: 'list', candidates: toCandidates(list) };

  const type = completionType ?? (json ? 'none' : 'file');
  if (type === 'file' || type === 'directory' || type === 'none') return { kind: type };
  return { kind: json || NEVER_A_FILE.test(type) ? 'none' : 'file', type };
}

export function valueSource(spec: ValueSpec): ValueSource {
  const { delimiter, extensions } = spec;
  const origin = originOf(spec);
  const isFiltered = origin.kind === 'file' && extensions?.length;
  return { ...origin, ...(delimiter && { delimiter }), ...(isFiltered ? { extensions } : {}) };
}
