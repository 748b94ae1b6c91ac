import { randomUUID } from "node:crypto";
import { send, serve } from "./server.js";
import { readMultipart } from "./telegram.js";

/** As much of Cloudflare's API as `wrangler deploy` uses, for a free account. Other calls are noted in `unknown`. */
export async function startCloudflare() {
  const cloudflare = { namespaces: [], uploads: [], schedules: undefined, unknown: [] };
  const versions = new Map();
  const refusal = (code, message) => ({ refused: { code, message } });
  const ofScript = (answer) => () =>
    cloudflare.uploads.length > 0
      ? answer(cloudflare.uploads.at(-1))
      : refusal(10007, "This Worker does not exist on your account.");
  const migrationTag = () => cloudflare.uploads.findLast(({ migrations }) => migrations)?.migrations.new_tag;
  const script = () => ({ id: "bobot", tag: "tag", migration_tag: migrationTag(), last_deployed_from: "wrangler" });

  /** Puts a script in service. */
  function upload({ request, body }) {
    const metadata = JSON.parse(readMultipart(body, request.headers["content-type"]).metadata);
    if (cloudflare.unverified) return refusal(10034, "You need to verify your email address to use Workers");
    if (metadata.limits) return refusal(100328, "Limits are not supported for the Free plan");
    if (metadata.migrations && metadata.migrations.old_tag !== migrationTag())
      return refusal(10079, "Migration tag precondition failed");
    if (metadata.migrations?.steps.some((step) => step.new_classes))
      return refusal(10097, "The Free plan has SQLite objects only");
    const inherited = (binding) => cloudflare.uploads.at(-1)?.bindings.find(({ name }) => name === binding.name);
    cloudflare.uploads.push({
      ...metadata,
      bindings: metadata.bindings.map((binding) => (binding.type === "inherit" ? inherited(binding) : binding)),
    });
    return { id: "bobot", deployment_id: "0".repeat(32), startup_time_ms: 1 };
  }

  const routes = {
    "GET /workers/services/bobot": ofScript(() => ({
      default_environment: { environment: "production", script: script() },
    })),
    "GET /workers/scripts/bobot/settings": ofScript(({ bindings }) => ({ bindings })),
    "GET /workers/scripts/bobot/secrets": ofScript(({ bindings }) =>
      bindings.filter(({ type }) => type === "secret_text"),
    ),
    "GET /workers/scripts/bobot/deployments": ofScript(() => ({ deployments: [] })),
    "GET /workers/scripts": () => (cloudflare.uploads.length > 0 ? [script()] : []),
    "GET /storage/kv/namespaces": ({ url }) => (Number(url.searchParams.get("page")) > 1 ? [] : cloudflare.namespaces),
    "POST /storage/kv/namespaces": ({ body }) => {
      if (cloudflare.namespaces.some(({ title }) => title === JSON.parse(body).title))
        return refusal(10014, "A namespace with this account ID and title already exists");
      cloudflare.namespaces.push({ id: `kv${cloudflare.namespaces.length}`, ...JSON.parse(body) });
      return cloudflare.namespaces.at(-1);
    },
    // No bucket means that Cloudflare has all these files already.
    "POST /workers/scripts/bobot/assets-upload-session": ({ body }) => {
      cloudflare.assets = Object.keys(JSON.parse(body).manifest);
      return { jwt: "assets", buckets: [] };
    },
    "PUT /workers/scripts/bobot": upload,
    // Once the Worker exists, wrangler uploads a version and then deploys that.
    "POST /workers/scripts/bobot/versions": (incoming) => {
      const id = randomUUID();
      versions.set(id, incoming);
      return { id, resources: { script: { etag: id } } };
    },
    "POST /workers/scripts/bobot/deployments": ({ body }) =>
      upload(versions.get(JSON.parse(body).versions[0].version_id)),
    "PATCH /workers/scripts/bobot/script-settings": ({ body }) => JSON.parse(body),
    "GET /workers/workers/bobot": ofScript(() => ({
      name: "bobot",
      subdomain: { enabled: true, url: "https://bobot.example.workers.dev" },
    })),
    "GET /workers/subdomain": () => ({ subdomain: "example" }),
    "GET /workers/scripts/bobot/subdomain": () => ({ enabled: true, previews_enabled: false }),
    "POST /workers/scripts/bobot/subdomain": ({ body }) => JSON.parse(body),
    "PUT /workers/scripts/bobot/schedules": ({ body }) =>
      Object.assign(cloudflare, { schedules: JSON.parse(body) }).schedules,
  };

  const server = await serve((incoming) => {
    const route = `${incoming.request.method} ${incoming.url.pathname.replace(/^\/accounts\/\w+/, "")}`;
    if (!routes[route]) cloudflare.unknown.push(route);
    const authorised = incoming.request.headers.authorization === "Bearer stand-in";
    const result = authorised
      ? (routes[route]?.(incoming) ?? refusal(7003, "No route"))
      : refusal(10000, "Authentication error");
    const body = {
      success: !result.refused,
      errors: result.refused ? [result.refused] : [],
      messages: [],
      result: result.refused ? null : result,
    };
    send(incoming.response, result.refused ? 400 : 200, body);
  });
  return Object.assign(cloudflare, server);
}
