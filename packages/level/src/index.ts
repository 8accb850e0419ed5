export { channelFields, objectFields } from './document.ts';
export type { Level, LevelChannel, LevelObject } from './document.ts';
export { sliderFields } from './sliders/fields.ts';
export type { LevelSlider } from './sliders/fields.ts';
export { spawnSlider, spawnSliders } from './sliders/spawn.ts';
export { levelSchema } from './json-schema.ts';
export { checkLevel, readLevel, writeLevel } from './native.ts';
export { openFolder, openLevels, openReplay, openToPlay } from './open.ts';

export { defineKit } from './define-kit.ts';
export type { DefinedKit, KitDescription, ObjectDescription } from './define-kit.ts';
export { spawnPlaced } from './spawn-placed.ts';

export { Attempt } from './kit.ts';
export type {
  Binding,
  Coins,
  Difficulties,
  Exporter,
  FoundLevel,
  Inspection,
  Kit,
  KitEntry,
  KitRules,
  KitView,
  MouseInput,
  LevelFile,
  ObjectType,
  OpenedFile,
  Place,
  Preferences,
  StartOptions,
  TouchButton,
  Unsupported,
} from './kit.ts';

export { lintLevel } from './lint/lint.ts';
export type { Check, Finding } from './lint/finding.ts';
export { mapIds, mapObjectIds, visitIds, visitLevelIds, visitObjectIds } from './lint/ids.ts';
export type { IdField, IdVisitor } from './lint/ids.ts';
export { Edited } from './editing.ts';
export type {
  Area,
  EditingGrid,
  KitBrush,
  KitEditing,
  ObjectLook,
  PaletteEntry,
  SmartBlocks,
} from './editing.ts';

export type {
  Choice,
  Condition,
  FieldLayout,
  FormLayout,
  FormSection,
  KitForms,
} from './form-layout.ts';
export type { Pacing, RouteLeg } from './route.ts';
export type { Hitboxes, HitboxPen, HitboxRole } from './hitboxes.ts';

export { inflate, isCompressed, unzipFile } from './files/compressed.ts';
export { isZip } from './files/foreign.ts';
export { filesUnder, folderOf, joinPath } from './files/folder.ts';
export type { Folder } from './files/folder.ts';
export { decodeFile, decodeText, peekText } from './files/text.ts';
export { checkObjectCount, checkSize, limits } from './limits.ts';
export { inBatches } from './progress.ts';
export type { Progress } from './progress.ts';
export { judgeRun } from './judge.ts';
export type { Feat, Judging, Verdict } from './judge.ts';
export { samplePlayers } from './trace.ts';
export { lengthClass } from './length.ts';
