/** A seeded generator (xorshift) of numbers between 0 and 1, which gives the same ones everywhere. */
export function uniformFrom(seed: number): () => number {
  let state = seed || 1;
  function next(): number {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  }
  // Similar seeds would show in the first few draws.
  for (let i = 0; i < 8; i++) next();
  return next;
}
