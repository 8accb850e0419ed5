import { math, service } from 'tickwork';
import type { EntityId } from 'tickwork';
import { PolyWallSettings } from '../components.ts';
import { FOCUSED_WIDTH } from '../defaults.ts';
import { DISTANCE, HEIGHT, MOCK_ANGLE, MOCK_OFFSET, mockShape, WIDTH } from '../inheritance.ts';
import { Pass } from './pass.ts';
import type { Job } from './pass.ts';

class MockPass extends Pass {
  #focused = false;

  start(layer: EntityId, depth: number, job: Job, focused: boolean): void {
    this.#focused = focused;
    this.run(layer, depth, job);
  }

  protected visit(id: EntityId): void {
    if (this.brush.moves) this.#outline(id);
    this.brush.draw(id, 3);
  }

  #outline(id: EntityId): void {
    this.measure(id);
    const { shape } = this;
    const { radii, angles } = this.brush;
    const base = shape[DISTANCE] - shape[HEIGHT];
    const half = (shape[WIDTH] * (this.#focused ? FOCUSED_WIDTH : 1)) / 2;
    // Otherwise the width is measured along an arc, which a base at the very centre cannot have.
    const straight = base === 0 || this.world.resource(PolyWallSettings).accurateMocks;
    const spread = straight ? math.atan2(half, base) : half / base + (base < 0 ? Math.PI : 0);
    radii[0] = shape[DISTANCE];
    radii[1] = radii[2] = straight ? math.hypot(base, half) : base;
    angles[0] = shape[MOCK_ANGLE] + shape[MOCK_OFFSET];
    angles[1] = angles[0] + spread;
    angles[2] = angles[0] - spread;
  }
}

/** Moves and fills mock players. It holds only scratch space. */
export const Mocks = service('MockPlayer pass', (world) => new MockPass(world, mockShape));
