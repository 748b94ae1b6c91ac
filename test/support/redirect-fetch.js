// Loaded before the deploy script, so that the Worker's public address leads to its stand-in on loopback.
const realFetch = globalThis.fetch;
globalThis.fetch = (url, options) =>
  realFetch(typeof url === "string" ? url.replace(/^https:\/\/[^/]+/, process.env.WORKER_STAND_IN) : url, options);
