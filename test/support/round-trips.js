// Counts round trips without a clock: every request for a lazy part is held, and all that are held are answered together.

/** How long a page must ask for nothing before it counts as waiting. It decides no result, unless a page stalls longer. */
const QUIET_MS = 250;
const MOST_TRIPS = 6;

/** Holds the requests of a Playwright `page` for lazy parts. Call it when the page has its first load. */
export async function holdParts(page) {
  const held = [];
  await page.route('**/parts/**', (route) => held.push(route));

  /** Resolves when the page has done all that it can with what it has. */
  async function settle() {
    let count;
    do {
      count = held.length;
      await page.evaluate((ms) => new Promise((done) => requestAnimationFrame(() => setTimeout(done, ms))), QUIET_MS);
    } while (held.length !== count);
  }

  async function answer(route) {
    await route.continue();
    await (await route.request().response())?.finished();
  }

  return {
    settle,
    /** Answers what is held, and gives the names of those files. */
    async roundTrip() {
      await settle();
      const routes = held.splice(0);
      await Promise.all(routes.map(answer));
      await settle();
      return routes.map((route) => /([^/]+?)(?:-\w+)?\.js$/.exec(route.request().url())[1]).sort();
    },
    /** How many round trips the page takes until it asks for nothing more. */
    async countTrips() {
      for (let trips = 0; trips < MOST_TRIPS; trips++) {
        if (!held.length) await settle();
        if (!held.length) return trips;
        await this.roundTrip();
      }
      throw new Error(`The page still asks for parts after ${MOST_TRIPS} round trips.`);
    },
  };
}
