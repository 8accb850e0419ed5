import type { HostFunction } from 'tickwork/script/lua';
import type { HostTable } from '../context.ts';
import { customWalls } from './custom-walls.ts';
import { LACKING } from './lacking.ts';
import { level } from './level.ts';
import { properties } from './properties.ts';
import { sound } from './sound.ts';
import { style } from './style.ts';
import { surroundings } from './surroundings.ts';
import { plainWalls, timelines } from './timelines.ts';

const TABLES = [properties, level, surroundings, style, sound, timelines, plainWalls, customWalls];

/** Older names, each with its present one. */
const RENAMED = {
  u_kill: 't_kill',
  u_eventKill: 'e_kill',
  u_playSound: 'a_playSound',
  u_playPackSound: 'a_playPackSound',
  e_eventStopTime: 'e_stopTime',
  e_eventStopTimeS: 'e_stopTimeS',
  e_eventWait: 'e_wait',
  e_eventWaitS: 'e_waitS',
  e_eventWaitUntilS: 'e_waitUntilS',
  m_messageAdd: 'e_messageAdd',
  m_messageAddImportant: 'e_messageAddImportant',
  m_messageAddImportantSilent: 'e_messageAddImportantSilent',
  m_clearMessages: 'e_clearMessages',
};

/** What asking for a shader gives when there is none. */
const NO_SHADER = -1;

/** Every function that a script may call. */
export const hostFunctions: HostTable = (context) => {
  const functions: Record<string, HostFunction> = {};
  for (const table of TABLES) Object.assign(functions, table(context));
  for (const [old, present] of Object.entries(RENAMED)) functions[old] = functions[present];
  for (const name of Object.values(LACKING).flat()) {
    functions[name] = () => (name.endsWith('Id') ? NO_SHADER : undefined);
  }
  return functions;
};
