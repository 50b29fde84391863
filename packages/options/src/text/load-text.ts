import { onDemand } from '../loading/parts.js';

export const loadText = onDemand<typeof import('./text.part.js')>('./text.part.cjs');

/** What an error's message can do without, so that a broken install still says what went wrong. */
export function textForErrors(): Pick<ReturnType<typeof loadText>, 'suggest' | 'visible'> {
  try {
    return loadText();
  } catch {
    return { suggest: () => [], visible: (text) => text };
  }
}
