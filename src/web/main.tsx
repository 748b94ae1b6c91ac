import { render } from "preact";
import { languageOf } from "../report/locale.ts";
import { App } from "./app.tsx";
import { Explorer } from "./explorer.ts";
import { loadMessages } from "./messages.ts";
import { joinTelegram, languageCode, startCommand } from "./telegram.ts";

joinTelegram();
const engine = document.querySelector<HTMLElement>("[data-engine]")?.dataset.engine ?? "";
const explorer = new Explorer(engine, languageOf(languageCode));
void explorer.open(new URLSearchParams(location.search).get("q") || startCommand());
addEventListener("online", () => explorer.state.shown?.view === "problem" && explorer.retry());

await loadMessages(explorer.state.language);
const root = document.getElementById("page") as HTMLElement;
root.replaceChildren();
render(<App explorer={explorer} />, root);
