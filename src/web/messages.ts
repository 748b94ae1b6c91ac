/** Stands in for `report/locales/index.ts`, so that a phone fetches only the messages that it shows. */
export const MESSAGES: Record<"en" | "id", string[]> = { en: [], id: [] };

const PARTS = {
  en: { usual: () => import("../report/locales/en.ts"), rest: () => import("../report/locales/en-rest.ts") },
  id: { usual: () => import("../report/locales/id.ts"), rest: () => import("../report/locales/id-rest.ts") },
};

/** To be awaited before any of those messages is used. */
export async function loadMessages(language: keyof typeof MESSAGES, part: "usual" | "rest" = "usual"): Promise<void> {
  const { default: files } = await PARTS[language][part]();
  if (!MESSAGES[language].includes(files[0])) MESSAGES[language].push(...files);
}
