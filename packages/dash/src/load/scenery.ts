import { withDefaults } from 'tickwork';
import type { Attachment, EntityId, PartialValues, World } from 'tickwork';
import {
  Background,
  EnterEffects,
  Entering,
  Ground,
  Groups,
  Label,
  Middleground,
  Playback,
  UiGroup,
} from 'tickwork/scene';
import { Counter } from 'tickwork/triggers';
import type { Kind } from '../catalogue/kind.ts';
import { FRAMES, loopOf, MONSTERS } from '../catalogue/looks/animated.ts';
import type { Look } from '../catalogue/looks/look.ts';
import { specialChannels } from '../channels.ts';
import { Collider } from '../player/collision/components.ts';
import { animationFields, Plain, Scenery, sceneryFields } from '../scenery.ts';
import type { DashObject } from '../settings.ts';

const TEXT_SIZE = 30;
/** A level's font number picks one of these, of which the first is the renderer's own. */
const FONTS = ['', 'ui-rounded, Verdana, sans-serif', 'Georgia, serif', 'ui-monospace, monospace'];
/** The longest rest between two loops of a brief animation. */
const REST = 1;

export function loadScenery(world: World, settings: PartialValues<typeof sceneryFields>): void {
  const chosen = Object.assign(world.resource(Scenery), withDefaults(sceneryFields, settings));
  const { background, middleground, middleground2 } = specialChannels;
  Object.assign(world.resource(Background), {
    style: chosen.background || 1,
    channel: background,
    detailChannel: background,
  });
  Object.assign(world.resource(Middleground), {
    style: chosen.middleground,
    channel: middleground,
    detailChannel: middleground2,
  });
  world.resource(Ground).style = chosen.ground || 1;
  world.resource(EnterEffects).usual = 'fade';
}

function labelOf(world: World, { options = {} }: DashObject): Attachment {
  const { text, spacing, align } = options as PartialValues<typeof Label.fields>;
  const font = FONTS[world.resource(Scenery).font % FONTS.length];
  return Label({ text, spacing, align, font, size: TEXT_SIZE, outline: true });
}

function playbackOf(object: DashObject, kind: Kind, look: Look): Attachment | undefined {
  const loop = loopOf(kind.id);
  if (MONSTERS.has(kind.id)) return Playback({});
  if (object.noBeat && /^orb |pulsing$/.test(look.image)) return Playback({ speed: 0 });
  if (!loop && !object.animation) return undefined;

  const given = withDefaults(animationFields, object.animation ?? {});
  if (kind.name === 'particles') {
    return Playback({ onCue: given.onTrigger, onlyInView: given.onlyIfActive });
  }
  if (given.noSpin || given.spin !== 0)
    return Playback({ speed: given.noSpin ? 0 : given.spin / 360 });
  if (!loop && kind.category !== 'coin') return undefined;
  const { frameSeconds = 1 / FRAMES, rests = false, inStep = true } = loop ?? {};
  const chosen = given.frame > 0 && !given.onTrigger;
  const speed = given.useSpeed && given.speed !== 0 ? given.speed : 1;
  return Playback({
    speed: chosen && !given.playOn ? 0 : speed,
    length: loop || given.onTrigger ? FRAMES * frameSeconds : 0,
    pause: rests && !given.noRest ? REST : 0,
    start: chosen ? (((given.frame - 1) % FRAMES) + 0.5) * frameSeconds : 0,
    randomStart: !chosen && (given.randomStart || !inStep),
    onCue: given.onTrigger,
    onlyInView: given.onlyIfActive,
  });
}

/** Gives an object that is drawn its label, its animation and its way of entering. */
export function dress(
  world: World,
  id: EntityId,
  object: DashObject,
  kind: Kind,
  look: Look,
): void {
  const { enterChannel: channel, noFade, noEnter: noEffects } = object;
  if (channel || noFade || noEffects) world.add(id, Entering({ channel, noFade, noEffects }));
  if (object.noEffects && kind.gadget) world.add(id, Plain);
  const playback = playbackOf(object, kind, look);
  if (playback) world.add(id, playback);
  if (kind.name === 'text') world.add(id, labelOf(world, object));
  if (kind.name === 'counter') {
    world.add(
      id,
      labelOf(world, object),
      Counter(withDefaults(Counter.fields, object.options ?? {})),
    );
  }
}

/** What is fixed to the screen is no longer where a player could meet it. */
export function liftInterface(world: World): void {
  for (const holder of world.query(UiGroup).entities) {
    for (const id of world.service(Groups).membersOf(world.get(holder, UiGroup).group)) {
      if (world.has(id, Collider)) world.remove(id, Collider);
    }
  }
}
