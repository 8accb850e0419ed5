import type { Level } from 'tickwork/level';

const SCRIPT = `-- onStep runs whenever the walls that were queued have all appeared.
function onStep()
  local opening = u_rndInt(0, l_getSides() - 1)
  for side = 1, l_getSides() - 1 do
    w_wall(opening + side, 40) -- A side, and a thickness.
  end
  t_wait(80 / u_getSpeedMultDM() * u_getDelayMultDM()) -- In frames, of which a second has 60.
end

-- onIncrement runs each time that the level has got harder.
function onIncrement()
  e_messageAddImportant('Faster', 60)
end
`;

/** A level that plays at once, with a script to build on. */
export function newLevel(): Partial<Level> {
  const background = [7, 4.5].map((divisor) => ({ source: 'darkHue', divisor }));
  const style = { main: { source: 'hue' }, background, hueMin: 150, hueMax: 210, depth: 6 };
  return {
    settings: {
      script: 'level.lua',
      song: 'Gyre',
      speedMult: 1.6,
      speedInc: 0.15,
      rotationSpeed: 0.08,
      wallSpawnDistance: 1100,
      beatPulseMax: 12,
      beatPulseDelayMax: 24.75,
      style: { ...style, hueIncrement: 0.1, huePingPong: true },
    },
    files: { 'level.lua': SCRIPT },
  };
}
