import type { ThemeParams, WebApp, WebAppUser } from "telegram-web-app";
import { fromBase64 } from "../common/bytes.ts";

const SCRIPT = "https://telegram.org/js/telegram-web-app.js";

// Telegram puts the launch in the address's fragment. It is read from there, so nothing waits for its script.
const launch = new URLSearchParams(location.hash.slice(1));
const webApp = (): WebApp | undefined => window.Telegram?.WebApp;

function parseJson<Value>(text: string | null): Partial<Value> {
  try {
    return JSON.parse(text ?? "") ?? {};
  } catch {
    return {};
  }
}

/** Empty outside Telegram. */
export const initData = launch.get("tgWebAppData") ?? webApp()?.initData ?? "";

const fields = new URLSearchParams(initData);
const user = parseJson<WebAppUser>(fields.get("user"));
export const languageCode = user.language_code ?? navigator.language;

/** The command in a group's `startapp` link, which anyone may have edited. */
export function startCommand(): string | undefined {
  const parameter = fields.get("start_param") ?? new URLSearchParams(location.search).get("tgWebAppStartParam") ?? "";
  try {
    const command = new TextDecoder().decode(fromBase64(parameter.replaceAll("-", "+").replaceAll("_", "/")));
    return command.startsWith("/") ? command : undefined;
  } catch {
    return undefined;
  }
}

function applyTheme({ bg_color: plain, ...colours }: ThemeParams): void {
  const isColour = (value?: string): value is string => /^#[0-9a-f]{6}$/i.test(value ?? "");
  if (!isColour(plain)) return;
  const { style, dataset } = document.documentElement;
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(plain.slice(at, at + 2), 16));
  dataset.theme = 0.3 * red + 0.59 * green + 0.11 * blue < 128 ? "dark" : "light";
  const ours = {
    "--page": colours.secondary_bg_color ?? plain,
    "--card": colours.section_bg_color ?? plain,
    "--text": colours.text_color,
    "--accent": colours.button_color,
  };
  for (const [name, value] of Object.entries(ours)) style.setProperty(name, isColour(value) ? value : null);
}

/** Takes Telegram's colours and loads its script, if the page is inside Telegram. */
export function joinTelegram(): void {
  if (!initData) return;
  applyTheme(parseJson<ThemeParams>(launch.get("tgWebAppThemeParams")));
  function ready(): void {
    const app = webApp();
    if (!app) return;
    applyTheme(app.themeParams ?? {});
    app.onEvent("themeChanged", () => applyTheme(app.themeParams));
    app.ready();
    app.expand();
    // Or a finger that slips off a slider would close the page.
    if (app.isVersionAtLeast?.("7.7")) app.disableVerticalSwipes();
  }
  if (webApp()) ready();
  else document.head.append(Object.assign(document.createElement("script"), { src: SCRIPT, onload: ready }));
}

/** Someone who came from a group's link may never have let the bot write to them. */
export async function mayWrite(): Promise<boolean> {
  const app = webApp();
  if (user.allows_write_to_pm || !fields.has("chat_type") || !app?.isVersionAtLeast?.("6.9")) return true;
  user.allows_write_to_pm = (await new Promise<boolean>((done) => app.requestWriteAccess(done))) || undefined;
  return user.allows_write_to_pm ?? false;
}
