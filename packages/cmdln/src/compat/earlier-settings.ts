// The settings that lists of specs and `new Cmdln` have.

import { settingsWhere } from '../api/settings-table.js';

export const TOOL_KINDS = settingsWhere(({ isEarlier }) => isEarlier);

export const SHARED_KINDS = settingsWhere(({ of, isEarlier }) => isEarlier && of !== 'tool');
