import { FileError, service, system } from 'tickwork';
import { Edited } from 'tickwork/level';
import { Renderer } from 'tickwork/render';
import { TerrainGrid } from '../terrain/terrain.ts';
import { Diorama } from '../view/diorama.ts';
import { hours } from '../view/lighting.ts';
import { surveyOf } from './survey.ts';

/** The eye is above any height that a level can have. */
const ALTITUDE = 1100;
const BEYOND_THE_MAP = [0.08, 0.09, 0.11];
const NOTICE = { size: 14, color: 0xff6b81, outline: 0 };

/** The ground that is on show, and the survey that it last took its cells from. */
const Chart = service(
  'Chart',
  (): { shown?: { terrain: TerrainGrid; diorama: Diorama; survey: TerrainGrid } } => ({}),
);

function copyOf(survey: TerrainGrid): TerrainGrid {
  const { width, depth, textureNames } = survey;
  return new TerrainGrid({
    width,
    depth,
    textureNames,
    heights: survey.heights.values.slice(),
    water: survey.water.values.slice(),
    flags: survey.flags.values.slice(),
    velocities: survey.velocities.values.slice(),
    colors: survey.colors.values.slice(),
    wallColors: survey.wallColors.values.slice(),
    textures: survey.textures.values.slice(),
  });
}

/** Changes only the cells that differ, so that only their chunks are built again. */
function copyChanges(from: TerrainGrid, to: TerrainGrid): void {
  to.layers.forEach((layer, index) => {
    const { values: held, stride } = layer;
    const { values } = from.layers[index];
    for (let at = 0; at < values.length; at++) {
      if (values[at] !== held[at]) layer.set(Math.floor(at / stride), at % stride, values[at]);
    }
  });
}

function isAlike(a: TerrainGrid, b: TerrainGrid): boolean {
  return (
    a.width === b.width && a.depth === b.depth && a.textureNames.join() === b.textureNames.join()
  );
}

/** Draws the ground from straight above, with the game's light and shadows, and with contours. */
export const drawChart = system('drawChart', {
  stage: 'background',
  run({ world }) {
    const renderer = world.service(Renderer);
    const { level, preview } = world.service(Edited);
    const survey = surveyOf(level);
    if (survey instanceof FileError)
      return renderer.screen.text(survey.message, 0, 0, {
        ...NOTICE,
        size: NOTICE.size / renderer.screen.pixelsPerUnit,
      });

    const chart = world.service(Chart);
    if (!chart.shown || !isAlike(chart.shown.terrain, survey)) {
      const terrain = copyOf(survey);
      chart.shown = { terrain, diorama: new Diorama(terrain), survey };
    }
    const { terrain, diorama } = chart.shown;
    if (chart.shown.survey !== survey) copyChanges(survey, terrain);
    chart.shown.survey = survey;

    const { left, right, bottom, top } = renderer.world.box;
    const { lighting } = diorama;
    const middle = { x: (left + right) / 2, y: (bottom + top) / 2, z: 0 };
    lighting.lens
      .aim(middle, 0, Math.PI / 2, ALTITUDE)
      .parallel(right - middle.x, top - middle.y, 2 * ALTITUDE);
    lighting.approach(hours.day, 1);
    lighting.shine(middle, 0.6 * Math.hypot(right - left, top - bottom) + 6, renderer.canvas.width);
    lighting.uniforms.hazeColor.set(BEYOND_THE_MAP);
    lighting.isChart = !preview;
    lighting.uniforms.gridStrength = 0.3;
    renderer.withGpu(diorama.draw);
  },
});
