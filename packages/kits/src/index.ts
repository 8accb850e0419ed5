import type { KitEntry } from 'tickwork/level';

/** The kits that come with Tickwork. Each is loaded only when a file needs it. */
export const kits: readonly KitEntry[] = [
  {
    name: 'dash',
    reads: 'Geometry Dash .gmd, .gmd2 and .lvl files, saves, server responses and level strings',
    load: async () => (await import('tickwork/dash')).dash,
    loadRules: async () => (await import('tickwork/dash/rules')).dashRules,
    loadView: async () => (await import('tickwork/dash/view')).dashView,
    loadEditing: async () => (await import('tickwork/dash/editing')).dashEditing,
  },
  {
    name: 'hexagon',
    reads: 'Open Hexagon packs, and the Levels/*.json in them',
    recognises: (start) => /^[{/]/.test(start) && /"(luaFile|disambiguator)"\s*:/.test(start),
    browses: /(^|\/)pack\.json$/,
    load: async () => (await import('tickwork/hexagon')).hexagon,
    loadView: async () => (await import('tickwork/hexagon/view')).hexagonView,
    loadEditing: async () => (await import('tickwork/hexagon/editing')).hexagonEditing,
  },
  {
    name: 'marble',
    reads: 'Trackballs .scm levels with their .map files, and .set files',
    recognises: (start) => /^(;|#[!|]|\(\s*[a-z])/.test(start),
    browses: /\.(set|scm)$/i,
    load: async () => (await import('tickwork/marble')).marble,
    loadRules: async () => (await import('tickwork/marble/rules')).marbleRules,
    loadView: async () => (await import('tickwork/marble/view')).marbleView,
    loadEditing: async () => (await import('tickwork/marble/editing')).marbleEditing,
  },
  {
    name: 'tiles',
    reads: 'Enigma .xml and .lua levels for the old API',
    recognises: (start) => /enigma-game\.org\/|create_?world|"levels\/\w+\.lua"/i.test(start),
    browses: /\.(xml|lua)$/i,
    load: async () => (await import('tickwork/tiles')).tiles,
    loadRules: async () => (await import('tickwork/tiles/rules')).tilesRules,
    loadView: async () => (await import('tickwork/tiles/view')).tilesView,
    loadEditing: async () => (await import('tickwork/tiles/editing')).tilesEditing,
  },
];
