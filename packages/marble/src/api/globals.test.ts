import { expect } from 'vitest';
import { Focus, Outlook, Playlist, Sky, SoundAsked, Track } from '../state/game.ts';
import { Sign } from '../state/objects.ts';
import { testEachFunction } from '../testing/api-cases.ts';
import { constants as c } from './constants.ts';
import { globals } from './globals.ts';

function giveUp({ world }) {
  world.setInput('giveUp', true);
  world.step();
  world.setInput('giveUp', false);
}

function songsDrawn({ api, world }) {
  return Array.from({ length: 100 }, () => {
    api.forceNextSong();
    return world.resource(Playlist).song;
  });
}

const settings = { difficulty: 'hard', translations: [{ text: 'Goal', translation: 'Ziel' }] };

testEachFunction(
  globals,
  {
    day({ api, world }) {
      api.fog();
      api.night();
      api.day();
      expect(world.resource(Sky)).toMatchObject({ night: false, fog: 0 });
    },
    night({ api, world }) {
      api.fog();
      api.night();
      expect(world.resource(Sky)).toMatchObject({ night: true, fog: 0 });
    },
    fog({ api, world, run }) {
      api.night();
      api.fog();
      expect(world.resource(Sky)).toMatchObject({ night: false, fog: 1 });
      world.step();
      api.fog(0.25);
      run(1);
      expect(world.resource(Sky).fog).toBeCloseTo(0.7, 6);
    },
    thickFog({ api, world }) {
      api.thickFog();
      expect(world.resource(Sky).fog).toBe(2);
    },
    fogColor({ api, world }) {
      api.fogColor(0.2, 0.4, 1);
      expect(world.resource(Sky).fogColor).toBe('#3366ff');
    },
    snow({ api, world }) {
      api.snow(0.3);
      expect(world.resource(Sky)).toMatchObject({ weather: 'snow', weatherStrength: 0.3 });
    },
    rain({ api, world }) {
      api.rain(3);
      expect(world.resource(Sky)).toMatchObject({ weather: 'rain', weatherStrength: 1 });
      api.rain(0);
      expect(world.resource(Sky).weather).toBe('clear');
    },
    useGrid({ api, world }) {
      api.useGrid(false);
      expect(world.resource(Sky).grid).toBe(false);
    },
    setBonusLevel(rig) {
      rig.api.setBonusLevel('after');
      giveUp(rig);
      expect([rig.attempt.outcome, rig.standing.lives, rig.world.resource(Track).next]).toEqual([
        'finished',
        2,
        'after',
      ]);
    },
    setTrackName({ api, world }) {
      api.setTrackName('Downhill');
      expect(world.resource(Track).name).toBe('Downhill');
    },
    setAuthor({ api, world }) {
      api.setAuthor('Tickwork');
      expect(world.resource(Track).author).toBe('Tickwork');
    },
    setStartPosition(rig) {
      rig.api.setStartPosition(3, 4);
      rig.world.step();
      rig.api.setStartPosition(5, 6);
      expect(rig.ball()).toMatchObject({ x: 3.5, y: 4.5 });
      giveUp(rig);
      rig.run(1.1);
      expect(rig.ball()).toMatchObject({ x: 5.5, y: 6.5 });
    },
    difficulty({ api }) {
      expect(api.difficulty()).toBe(c.hard);
    },
    jump({ api, world, ball }) {
      api.jump(0);
      world.setInput('jump', true);
      world.step();
      expect(ball().grounded).toBe(true);
      api.jump(1.5);
      world.step();
      expect(ball().vz).toBeCloseTo(4.5, 1);
    },
    scaleOxygen({ api, survives }) {
      api.setCellWaterHeights(10, 10, 10, 10, 1, 1, 1, 1);
      api.scaleOxygen(0.25);
      expect(survives()).toBeCloseTo(2, 2);
    },
    startTime({ api, world, survives }) {
      api.startTime(2);
      world.step();
      api.startTime(50);
      expect(survives()).toBeCloseTo(2, 2);
    },
    restartTime(rig) {
      rig.api.restartTime(7);
      giveUp(rig);
      expect(rig.standing.timeLeft).toBe(127);
    },
    setTime({ api, run, survives }) {
      run(1);
      api.setTime(1);
      expect(survives()).toBeCloseTo(1, 6);
    },
    getTime({ api, run }) {
      run(1.9);
      expect(api.getTime()).toBe(119);
    },
    addTime({ api, survives }) {
      expect(api.addTime(-119)).toBe(1);
      expect(survives()).toBeCloseTo(1, 6);
    },
    setScore({ api, standing }) {
      api.setScore(40);
      api.setScore(25);
      expect(standing.score).toBe(25);
    },
    getScore({ api, world }) {
      api.addFlag(10, 10, 30, true, 0.1);
      world.step();
      expect(api.getScore()).toBe(30);
    },
    addScore({ api, standing }) {
      expect([api.addScore(30), api.addScore(-50), api.addScore(5)]).toEqual([30, 0, 5]);
      expect(standing.score).toBe(5);
    },
    cameraAngle({ api, world, run, ball }) {
      api.cameraAngle(3, 0.2);
      run(1);
      // From 0 to 3 the short way is backwards.
      expect(world.resource(Outlook).turn).toBeCloseTo(3.6, 6);
      expect(world.resource(Outlook).tilt).toBe(0.2);
      run(2);
      world.setInput('y', -1);
      world.step();
      expect(ball().driveX).toBeCloseTo(-1, 6);
      expect(ball().driveY).toBeCloseTo(1, 6);
    },
    cameraForceFocus({ api, world, run }) {
      api.cameraForceFocus(1, 2, 3);
      expect(world.resource(Focus)).toEqual({ x: 1.5, y: 2.5, z: 3 });
      run(2);
      expect(world.resource(Focus).x).toBeCloseTo(10.5, 2);
    },
    playEffect({ api, heard }) {
      const sounds = heard(SoundAsked);
      api.playEffect('click.wav');
      expect(sounds).toEqual([{ name: 'click.wav' }]);
    },
    clearSongPreferences(rig) {
      rig.api.setSongPreference('a', 1);
      rig.api.clearSongPreferences();
      rig.api.setSongPreference('b', 1);
      expect(new Set(songsDrawn(rig))).toEqual(new Set(['b']));
    },
    setSongPreference(rig) {
      for (const [song, weight] of [
        ['a', 1],
        ['b', 9],
        ['c', 5],
        ['c', 0],
      ])
        rig.api.setSongPreference(song, weight);
      const songs = songsDrawn(rig);
      expect(new Set(songs)).toEqual(new Set(['a', 'b']));
      expect(songs.filter((song) => song === 'b').length).toBeGreaterThan(75);
    },
    forceNextSong({ api, world }) {
      const hash = world.hash();
      api.setSongPreference('a', 1);
      expect(world.resource(Playlist).song).toBe('');
      api.forceNextSong();
      expect(world.resource(Playlist)).toMatchObject({ song: 'a', changes: 1 });
      expect(world.hash()).toBe(hash);
    },
    translatable({ api, world }) {
      expect(api.translatable('Goal')).toBe('Goal');
      expect(world.get(api.sign(api.translatable('Goal'), 1, 0, 0, 3, 3), Sign).text).toBe('Ziel');
    },
    translate({ api }) {
      expect([api.translate('Goal'), api.translate('Start')]).toEqual(['Ziel', 'Start']);
    },
  },
  settings,
);
