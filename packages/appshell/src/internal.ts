/** What cmdstack's own packages share. The build links `./command` to the shell through it. */
export const internal = {};
