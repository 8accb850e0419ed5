import type { KitEntry } from 'tickwork/level';

/** The kits that come with Tickwork. Each is loaded only when a file needs it. */
export const kits: readonly KitEntry[] = [
  {
    name: 'dash',
    reads: 'Geometry Dash .gmd, .gmd2 and .lvl files, saves, server responses and level strings',
    load: async () => (await import('tickwork/dash')).dash,
    loadRules: async () => (await import('tickwork/dash/rules')).dashRules,
    loadView: async () => (await import('tickwork/dash/view')).dashView,
  },
];
