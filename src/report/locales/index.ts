import en from "./en.ts";
import enRest from "./en-rest.ts";
import id from "./id.ts";
import idRest from "./id-rest.ts";

/** The page's build puts `web/messages.ts` in this module's place, to load one language at a time. */
export const MESSAGES = { en: [...en, ...enRest], id: [...id, ...idRest] };
