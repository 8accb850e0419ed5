/** Shared by the panel's styles, its graphs and the overlay. */
export const colors = {
  back: '#12111f',
  raised: '#1c1a2e',
  edge: '#2f2c49',
  text: '#eceaf8',
  quiet: '#9c98ba',
  sky: '#4cd7f6',
  gold: '#ffc83c',
  alarm: '#ff6f86',
  mint: '#5ce6a5',
  violet: '#b197fc',
} as const;
