import { Container, Particle, ParticleContainer, Sprite, Texture, WebGLRenderer } from 'pixi.js';
import { crowd, newCanvas, QUAD, SIDE, SPIN } from './crowd.ts';
import type { Contestant } from './crowd.ts';

const RADIANS = Math.PI / 180;

async function open() {
  const canvas = newCanvas();
  const renderer = new WebGLRenderer();
  await renderer.init({ canvas, width: SIDE, height: SIDE, antialias: false });
  const members = crowd();
  const speedX = Float64Array.from(members, (member) => member.speedX);
  const speedY = Float64Array.from(members, (member) => member.speedY);
  return { canvas, renderer, members, speedX, speedY };
}

export async function sprites(): Promise<Contestant> {
  const { canvas, renderer, members, speedX, speedY } = await open();
  const stage = new Container();
  const all = members.map(({ x, y, degrees, tint }) => {
    const look = { texture: Texture.WHITE, anchor: 0.5, width: QUAD, height: QUAD, tint };
    return stage.addChild(new Sprite({ ...look, x, y, rotation: degrees * RADIANS }));
  });
  return {
    canvas,
    frame() {
      for (let i = 0; i < all.length; i++) {
        const sprite = all[i];
        sprite.position.set(sprite.x + speedX[i], sprite.y + speedY[i]);
        sprite.rotation += SPIN * RADIANS;
      }
      renderer.render(stage);
    },
  };
}

/** Only position and rotation are marked as changing, which is its quickest set-up for this. */
export async function particles(): Promise<Contestant> {
  const { canvas, renderer, members, speedX, speedY } = await open();
  const stage = new ParticleContainer({ dynamicProperties: { position: true, rotation: true } });
  const all = members.map(({ x, y, degrees, tint }) => {
    const look = {
      texture: Texture.WHITE,
      anchorX: 0.5,
      anchorY: 0.5,
      scaleX: QUAD,
      scaleY: QUAD,
      tint,
    };
    return stage.addParticle(new Particle({ ...look, x, y, rotation: degrees * RADIANS }));
  });
  return {
    canvas,
    frame() {
      for (let i = 0; i < all.length; i++) {
        const particle = all[i];
        particle.x += speedX[i];
        particle.y += speedY[i];
        particle.rotation += SPIN * RADIANS;
      }
      renderer.render(stage);
    },
  };
}
