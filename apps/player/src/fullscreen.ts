import { signal } from '@preact/signals';

/** Some phones, and pages inside other pages, cannot. */
export const canFillScreen = document.fullscreenEnabled;

export const fillsScreen = signal(false);
document.addEventListener('fullscreenchange', () => {
  fillsScreen.value = document.fullscreenElement !== null;
});

export function toggleFullscreen(): void {
  if (!canFillScreen) return;
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen({ navigationUI: 'hide' });
  // A refusal leaves the page as it is, which the user can see.
  change.catch(() => {});
}
