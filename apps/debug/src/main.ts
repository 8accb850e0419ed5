import {
  Failure,
  fromAddress,
  fromDrop,
  fromPicked,
  loadGame,
  pickFiles,
  Task,
} from 'tickwork/browser';
import type { Loaded, Source } from 'tickwork/browser';
import type { FoundLevel } from 'tickwork/level';
import { createRenderer } from 'tickwork/render';
import type { Renderer } from 'tickwork/render';
import { allKits, bundledGames } from './games.ts';
import { stageGame } from './stage.ts';

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const [status, failure, container] = ['status', 'failure', 'panel'].map(element);
const [games, levels] = ['games', 'levels'].map(element) as HTMLSelectElement[];

let renderer: Renderer | undefined;
let current: { loaded: Loaded; close(): void } | undefined;
let task: Task | undefined;
let chooseLevel: ((index: number) => void) | undefined;

function report(title: string, cause: unknown): void {
  failure.textContent = `${title}. ${cause instanceof Error ? cause.message : String(cause)}`;
  failure.hidden = false;
}

function fill(select: HTMLSelectElement, heading: string, names: readonly string[]): void {
  const first = Object.assign(new Option(heading, '', true, true), { disabled: true });
  select.replaceChildren(first, ...names.map((name) => new Option(name, name)));
}

function askForLevel(file: string, found: readonly FoundLevel[]): Promise<FoundLevel> {
  fill(
    levels,
    'Choose a level',
    found.map(({ name }) => name),
  );
  levels.hidden = false;
  status.textContent = `${file} holds ${found.length} levels.`;
  return new Promise((resolve) => (chooseLevel = (index) => resolve(found[index])));
}

function enter(loaded: Loaded): void {
  const { name } = loaded.game.level;
  renderer ??= createRenderer(element('game') as HTMLCanvasElement);
  current?.close();
  current = { loaded, close: stageGame(loaded, { renderer, container, report }) };
  document.title = `${name} · Tickwork debugger`;
}

/** Opens a level, a replay of the open level, or both. If that fails, the open level stays. */
async function open(sources: readonly Source[]): Promise<void> {
  if (sources.length === 0) return;
  task?.cancel();
  const own = (task = new Task((label, fraction) => {
    status.textContent = `${label}… ${Math.round(fraction * 100)}%`;
  }));
  failure.hidden = levels.hidden = true;
  try {
    const options = { kits: allKits, task: own, current: current?.loaded.game };
    const loaded = await loadGame(sources, { ...options, choose: askForLevel });
    if (own === task) enter(loaded);
  } catch (error) {
    if (own === task) report(error instanceof Failure ? error.title : 'Cannot start', error);
  }
  if (own !== task) return;
  const game = current?.loaded.game;
  fill(games, game?.level.name ?? 'Games', [...bundledGames.keys()]);
  status.textContent = game?.view.hint ?? '';
}

function openBundled(name: string): Promise<void> {
  return open((bundledGames.get(name) ?? []).map((address) => fromAddress(address, name)));
}

games.addEventListener('change', () => {
  games.blur();
  void openBundled(games.value);
});
levels.addEventListener('change', () => {
  levels.hidden = true;
  chooseLevel?.(levels.selectedIndex - 1);
});
element('open').addEventListener('click', () => {
  element('open').blur();
  pickFiles((files) => void open(fromPicked(files)));
});
failure.addEventListener('click', () => (failure.hidden = true));
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  if (event.dataTransfer) void open(fromDrop(event.dataTransfer));
});

const query = new URLSearchParams(location.search);
const addresses = ['level', 'replay'].flatMap((role) => query.get(role) ?? []);
const [firstGame] = bundledGames.keys();
fill(games, 'Games', [...bundledGames.keys()]);
if (addresses.length > 0) void open(addresses.map((address) => fromAddress(address)));
else void openBundled(firstGame);
