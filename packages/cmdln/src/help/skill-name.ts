import type { CommandSpec } from '@cmdstack/completion';

/** The Agent Skills format allows up to 64 lowercase letters and digits, with single hyphens between. */
export function skillName({ name }: CommandSpec): string {
  const words = name.toLowerCase().match(/[a-z\d]+/g) ?? ['tool'];
  return words.join('-').slice(0, 64).replace(/-$/, '');
}
