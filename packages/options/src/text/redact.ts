function textsIn(value: unknown, seen = new Set<object>()): string[] {
  if (['string', 'number', 'bigint'].includes(typeof value)) return [String(value)];
  if (typeof value !== 'object' || value === null || seen.has(value)) return [];
  seen.add(value);
  return Object.values(value).flatMap((item) => textsIn(item, seen));
}

/** The forms that a text commonly has by the time that a message holds it. */
function spellings(text: string): string[] {
  const inJson = JSON.stringify(text).slice(1, -1);
  return [text, text.trim(), inJson, encodeURIComponent(text.toWellFormed())];
}

function isWordCharacter(character: string | undefined): boolean {
  return character !== undefined && /\w/.test(character);
}

/** Puts `***` wherever a text holds one of the values. A very short one counts only as a whole word. */
export function redact(text: string, secrets: readonly unknown[]): string {
  const forms = [...new Set(textsIn(secrets).flatMap(spellings))]
    .filter((form) => form.trim() !== '')
    .sort((a, b) => b.length - a.length);
  return forms.reduce(
    (rest, form) =>
      rest.replaceAll(form, (_, at: number) =>
        form.length < 4 && [rest[at - 1], rest[at + form.length]].some(isWordCharacter)
          ? form
          : '***',
      ),
    text,
  );
}
