export const WEAPONS = ['bow-and-arrow', 'mattock', 'spear', 'sword', 'war hammer'];

export const ENEMIES = ['King Osric', 'Rexor', 'Subotai', 'Thorgrim', 'Thulsa Doom'];

export const STATUSES = ['open', 'done'] as const;

export interface Quest {
  readonly name: string;
  readonly status: (typeof STATUSES)[number];
  readonly steps: readonly string[];
}

export const QUESTS: readonly Quest[] = [
  {
    name: 'riddle-of-steel',
    status: 'open',
    steps: ['Ask Crom.', 'Get no answer.', 'Trust the sword.'],
  },
  { name: 'serpent-tower', status: 'done', steps: ['Climb the tower.', 'Take the jewel.'] },
  { name: 'wheel-of-pain', status: 'done', steps: ['Push.', 'Keep pushing.'] },
];

export const HOARDS = [
  {
    name: 'gold',
    size: 6_000_000,
    takenFrom: 'Thulsa Doom',
    tale: 'It lay under the Mountain of Power, behind a door that only a thief would have thought to try.',
  },
  {
    name: 'jewels',
    size: 4_500_000,
    takenFrom: 'Rexor',
    tale: 'The Eye of the Serpent was among them, and the snake that guarded it slept until almost the end.',
  },
];
