import type { ChannelSettings } from 'tickwork/scene';
import type { Level } from './document.ts';

/** One of the values that a form offers for a field. */
export interface Choice {
  readonly value: string | number;
  readonly label: string;
}

/** How a form shows a field, where its description is not enough. */
export interface FieldLayout {
  readonly label?: string;
  /** Names for the numbers that it usually holds. */
  readonly choices?: readonly Choice[];
  /** The ends of a slider. Other numbers can still be typed. */
  readonly range?: readonly [number, number];
  /** It names a sound of this kind. */
  readonly sound?: 'song' | 'effect';
  /** For the fields of a record, or of each record in a list. */
  readonly layout?: FormLayout;
  /** It matters only while each of these neighbours has one of the given values. */
  readonly when?: Condition;
  /** It does not matter while one of these neighbours has one of the given values. */
  readonly unless?: Condition;
}

/** Values, by the names of fields. */
export type Condition = Readonly<Record<string, readonly unknown[]>>;

/** Some fields under a heading. */
export interface FormSection {
  readonly title: string;
  /** Their names, with spaces between. */
  readonly fields: string;
  /** It starts folded, unless something in it has been changed. */
  readonly folded?: boolean;
  readonly when?: Condition;
}

/** Makes a long form readable. Fields that no section names come first. */
export interface FormLayout {
  readonly sections?: readonly FormSection[];
  readonly fields?: Readonly<Record<string, FieldLayout>>;
}

/** What a kit tells an editor's forms beyond its field descriptions. Everything is optional. */
export interface KitForms {
  readonly settings?: FormLayout;
  /** For the fields that all its objects have. */
  readonly objects?: FormLayout;
  /** For the options of a type. The built-in triggers have layouts already. */
  options?(type: string): FormLayout | undefined;
  /** The common fields that mean nothing for a type. Those of a record are `record.field`. */
  unused?(type: string): readonly string[];
  /** For the settings whose absence does not mean their default: what it does mean. */
  readonly implied?: Readonly<Record<string, (settings: Level['settings']) => unknown>>;
  /** The colour channels that a level has unless it lists them, and those that it cannot change. */
  readonly channels?: Readonly<
    Record<'usual' | 'fixed', Readonly<Record<number, ChannelSettings>>>
  >;
  /** The images that are offered for particles. */
  readonly particleImages?: readonly string[];
  /** What of a level it pays no attention to, and so is not offered. */
  readonly without?: readonly ('channels' | 'sliders' | 'files')[];
}
