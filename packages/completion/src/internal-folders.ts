// The search for a user's folders alone, for code that needs no completion. It may change in any release.

export { type Env, type FolderKind, userFolders } from './install/user-folders.js';
