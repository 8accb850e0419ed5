/** Returns the function that gives the processor time a job takes on the page's main thread. */
export async function threadTimer(page) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function spent() {
    const { metrics } = await devTools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }
  return async (job) => {
    const before = await spent();
    await job();
    return (await spent()) - before;
  };
}

/** The processor time of the longest task on the page's main thread during a job, in milliseconds. */
export async function longestTask(page, job) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['toplevel'] });
  await job();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const mainThreads = new Set(
    traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf),
  );
  const tasks = traceEvents.filter((event) => event.tdur && mainThreads.has(threadOf(event)));
  return tasks.reduce((most, { tdur }) => Math.max(most, tdur), 0) / 1000;
}

/**
 * The processor time, in milliseconds, of the script that handles a job's key or pointer events and
 * draws the frames after them. Whatever timers set off meanwhile is left out.
 */
export async function responseTime(page, job) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await job();
  const events = JSON.parse(await browser.stopTracing()).traceEvents.toSorted(
    (a, b) => a.ts - b.ts,
  );
  const inputs = events.filter(
    ({ name, args }) => name === 'EventDispatch' && /^(key|pointer)/.test(args.data?.type),
  );
  const press = inputs.find(({ args }) => args.data.type.endsWith('down'));
  const frames = events.filter(({ name, ts }) => name === 'FireAnimationFrame' && ts > press.ts);
  return [...inputs, ...frames].reduce((sum, { tdur = 0 }) => sum + tdur, 0) / 1000;
}
