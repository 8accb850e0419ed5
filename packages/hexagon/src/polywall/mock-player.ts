import type { AnyComponent } from 'tickwork';
import { Branch } from './branch.ts';
import { MockShape, PolyLayer } from './components.ts';
import { DISTANCE, HEIGHT, MOCK_ANGLE, MOCK_OFFSET, mockShape, WIDTH } from './inheritance.ts';
import { NumberParameter } from './parameters/parameter.ts';
import { applyPaint } from './parameters/vertex.ts';
import type { PaintOptions } from './parameters/vertex.ts';
import type { Owner } from './part.ts';
import { Mocks } from './running/mocks.ts';
import { spawnNode } from './tree.ts';
import { enlist, Painted } from './wall.ts';

/** How a mock player or a layer of them starts out. What is left out is inherited. */
export interface MockOptions extends PaintOptions {
  readonly angle?: number | undefined;
  readonly offset?: number | undefined;
  readonly distance?: number | undefined;
  readonly height?: number | undefined;
  readonly width?: number | undefined;
}

/** The parameters of a triangle that imitates the player. By default they follow the real one. */
export class Mock extends Painted {
  get angle(): NumberParameter {
    return new NumberParameter(this, mockShape, MOCK_ANGLE);
  }

  /** Added to the angle. */
  get offset(): NumberParameter {
    return new NumberParameter(this, mockShape, MOCK_OFFSET);
  }

  /** From the centre to the tip. */
  get distance(): NumberParameter {
    return new NumberParameter(this, mockShape, DISTANCE);
  }

  get height(): NumberParameter {
    return new NumberParameter(this, mockShape, HEIGHT);
  }

  get width(): NumberParameter {
    return new NumberParameter(this, mockShape, WIDTH);
  }
}

/** Spawns something with a mock player's parameters, which no layer lists. */
export function spawnMock(
  parent: Owner,
  painter: Owner,
  options: MockOptions,
  ...parts: AnyComponent[]
): Mock {
  const { world } = parent;
  const entity = spawnNode(world, parent.entity, painter.entity, MockShape, ...parts);
  const mock = new Mock({ world, entity });
  mock.angle.set(options.angle);
  mock.offset.set(options.offset);
  mock.distance.set(options.distance);
  mock.height.set(options.height);
  mock.width.set(options.width);
  applyPaint(mock, options);
  return mock;
}

/**
 * A layer of mock players: the `P` of a PolyWall layer, whose sublayers it mirrors. Its measures
 * come from the layer of mock players above, and its vertices from its own PolyWall layer.
 */
export class MockPlayer extends Mock {
  /** The sublayers, by index. */
  get L(): ReadonlyMap<number, MockPlayer> {
    return this.#branch.sublayers();
  }

  /** Its mock players, oldest first. */
  get W(): Mock[] {
    return this.#branch.members();
  }

  at(index: number): MockPlayer | undefined {
    return this.#branch.at(index);
  }

  /** Bare parameters, whose vertices inherit from `painter`. Nothing draws them. */
  construct(painter: Painted = this, options: MockOptions = {}): Mock {
    return spawnMock(this, painter, options);
  }

  /** A layer that inherits from this one, and its vertices from `painter`, but is no sublayer. */
  new(painter: Painted = this, options: MockOptions = {}): MockPlayer {
    return new MockPlayer(spawnMock(this, painter, options, PolyLayer));
  }

  /** Makes a mock player in each layer at a depth. At depth 0, returns it. */
  create(depth?: 0, options?: MockOptions): Mock;
  create(depth: number, options?: MockOptions): Mock | undefined;
  create(depth = 0, options: MockOptions = {}): Mock | undefined {
    return this.#branch.make(depth, (layer) => {
      const mock = layer.construct(layer, options);
      enlist(layer, mock.entity, 'nonSolid');
      return mock;
    });
  }

  /** Removes one of this layer's mock players. Any other is left alone. */
  wremove(mock: Mock): void {
    this.#branch.removeMember(mock);
  }

  /** Removes every mock player at a depth. */
  wxremove(depth = 0): void {
    this.#branch.removeMembers(depth);
  }

  /** Places the mock players at a depth. Focus narrows them. */
  move(depth = 0, focused = false): void {
    this.world.service(Mocks).start(this.id, depth, 'move', focused);
  }

  /** Colours the mock players at a depth. */
  fill(depth = 0): void {
    this.world.service(Mocks).start(this.id, depth, 'fill', false);
  }

  /** `move` and `fill` in one, so that colour transformations know where each corner is. */
  run(depth = 0, focused = false): void {
    this.world.service(Mocks).start(this.id, depth, 'run', focused);
  }

  get #branch(): Branch<MockPlayer, Mock> {
    return new Branch(this, this.id, { Layer: MockPlayer, Member: Mock });
  }
}
