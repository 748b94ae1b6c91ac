export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median milliseconds of each job, run in turns so that a busy moment hits all alike. The first turns warm up. */
export async function race(jobs, turns, clock = () => performance.now()) {
  const times = jobs.map(() => []);
  for (let turn = -2; turn < turns; turn++) {
    for (const [i, job] of jobs.entries()) {
      const start = clock();
      await job();
      if (turn >= 0) times[i].push(clock() - start);
    }
  }
  return times.map(median);
}

export const milliseconds = (...times) => times.map((time) => `${Number(time.toPrecision(3))} ms`).join(" against ");
