export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = "http://schemas.openxmlformats.org";
export const SPREADSHEET = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;

const LONGEST_TEXT = 32_767;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** A cell's text, less what XML forbids. Excel would read `_x0041_` as a character code, so that is escaped too. */
export function cellText(text: string): string {
  const legal = text.slice(0, LONGEST_TEXT).replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "");
  return escapeXml(legal.replace(/_(?=x[0-9a-f]{4}_)/gi, "_x005F_"));
}

/** `<fonts count="2">…</fonts>`. */
export function counted(name: string, items: readonly string[]): string {
  return `<${name} count="${items.length}">${items.join("")}</${name}>`;
}
