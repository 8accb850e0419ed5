import { expect, test } from 'vitest';
import { Soundscape } from 'tickwork/triggers';
import { dash } from './kit.ts';
import { zipSync } from 'fflate';
import { bytesOf, exportLevel, importLevel, levelsIn } from './testing/files.ts';

const gmd = (details, level = 'kA2,0;') => `<d><k>k4</k><s>${level}</s>${details}</d>`;
const key = (name, value) => `<k>${name}</k><i>${value}</i>`;

async function soundsAfter(text, ticks) {
  const world = await dash.start(await importLevel(text));
  world.step(ticks);
  return world.resource(Soundscape).voices;
}

test.each([
  [key('k8', 2), 'Polargeist'],
  [key('k8', 2) + key('k45', 709578), 'Song 709578'],
  [key('k8', 40), 'Official song 40'],
  [key('k1', 128), 'Stereo Madness'],
  ['', undefined],
])('the song of %s is %s, and another level can be given it', async (details, song) => {
  const level = await importLevel(gmd(details));
  expect(level.settings.song).toBe(song);
  expect(exportLevel(level, '.gmd')).toContain(details);

  const other = await importLevel(gmd(key('k45', 5)));
  other.settings.song = song;
  expect((await importLevel(exportLevel(other, '.gmd'))).settings.song).toBe(song);
});

test('a song of our own is named as a loss', async () => {
  const level = { ...(await importLevel('kA2,0;')), settings: { song: 'Daybreak' } };
  expect(dash.exporters[0].losses(level).join()).toContain('Daybreak');
});

test('a .gmd2 gives up its song', async () => {
  const archive = zipSync({ 'level.data': bytesOf(gmd('')), '77.mp3': Uint8Array.of(1, 2, 3) });
  expect([...(await levelsIn(archive)[0].readSong())]).toEqual([1, 2, 3]);
});

test("the header's offset and fade reach the starting song", async () => {
  const voices = await soundsAfter(gmd(key('k45', 7), 'kA13,1.5,kA15,1;'), 1);
  expect(voices).toMatchObject([{ sound: 'Song 7', start: 1.5, fadeIn: 1, loop: false }]);
});

test('a start position finds the song as far on as running there would', async () => {
  const level = gmd(key('k45', 7), 'kA13,1;1,202,2,311.58,3,15;1,31,2,699,3,15;');
  expect(await soundsAfter(level, 0)).toMatchObject([{ start: expect.closeTo(3) }]);
});

test('keys are turned into seconds and units', async () => {
  const level = await importLevel(
    'kA2,0;1,3602,392,9,406,1,408,1500,51,3,138,1,424,20,458,4,502,8;',
  );
  expect(level.objects[0].options).toMatchObject({
    sound: 'SFX 9',
    start: 1.5,
    room: 'cave',
    proximity: { emitters: 3, player1: true, near: 60, nearVolume: 0, direction: 'vertical' },
  });
});

test.each([
  ['1,1329,2,90,3,15;', ['coin', 'finish']],
  ['1,8,2,90,3,15;', ['death']],
  ['1,2899,2,10,576,1;1,8,2,90,3,15;', []],
  ['1,2063,2,90,3,15,11,1;', ['checkpoint', 'finish']],
  ['1,3600,2,90,461,1;', []],
])('%s makes the sounds %o', async (objects, sounds) => {
  const voices = await soundsAfter(`kA2,0;${objects}`, 1000);
  expect(voices.map(({ sound }) => sound)).toEqual(sounds);
});
