// A pool reuses entities that come and go quickly. Queries see only those in use.
import { component, createWorld, entityPool } from 'tickwork';

const Bullet = component('Bullet', { damage: 'u8' });
const Bullets = entityPool('Bullets', Bullet({ damage: 3 }));

const world = createWorld();
const bullets = world.poolOf(Bullets);
bullets.reserve(2);

const first = bullets.spawn();
bullets.spawn();
console.log('in use:', world.query(Bullet).entities.length, 'none left:', bullets.spawn() === 0);

world.set(first, Bullet, { damage: 9 });
bullets.despawn(first);
const next = bullets.spawn();
console.log('reused:', next === first, 'damage:', world.get(next, Bullet).damage);

// Prints:
// in use: 2 none left: true
// reused: true damage: 3
