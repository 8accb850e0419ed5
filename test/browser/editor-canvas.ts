/** Where a place in the open level is on the page. */
export function onPage(page, x, y) {
  return page.evaluate(
    (place) => {
      const { left, top } = document.querySelector('.canvas').getBoundingClientRect();
      const inCanvas = app.editor.value.viewport.toScreen(place);
      return [left + inCanvas.x, top + inCanvas.y];
    },
    { x, y },
  );
}

/** Clicks at a place in the level, or drags through several. */
export async function stroke(page, first, ...rest) {
  await page.mouse.move(...(await onPage(page, ...first)));
  await page.mouse.down();
  for (const place of rest) await page.mouse.move(...(await onPage(page, ...place)));
  await page.mouse.up();
}

/** Takes an object from the palette, by the keyboard. */
export async function takeBrush(page, name) {
  await page.keyboard.press('/');
  await page.getByLabel('Search objects').and(page.locator(':focus')).waitFor();
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
}

/** Waits until the page has drawn whatever has happened so far. */
export function drawn(page) {
  return page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
  );
}
