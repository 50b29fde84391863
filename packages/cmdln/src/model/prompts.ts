/** How a tool asks its questions. `menus()` makes one. */
export interface Prompts {
  readonly [Symbol.toStringTag]: 'Prompts';
}
