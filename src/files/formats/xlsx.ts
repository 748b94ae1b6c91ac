// A streaming reader of our own, because the Excel libraries unzip and build a whole workbook before any limit
// can be checked, and a Worker has 128 MB.

import { Problem } from "../../common/problem.ts";
import type { InputSheet } from "../sheet.ts";
import { checkSheetCount } from "../sheet.ts";
import { SheetBuilder } from "./rows.ts";
import { readDateStyles } from "./styles.ts";
import { readRows, readSharedStrings, type Workbook } from "./worksheet.ts";
import { attribute, scanXml, unescapeXml } from "./xml.ts";
import { damaged, type ZipEntry } from "./zip.ts";

const [idOf, nameOf, date1904Of] = ["id", "name", "date1904"].map(attribute);
const [relationIdOf, targetOf] = ["Id", "Target"].map(attribute);

function otherFormat(entries: Map<string, ZipEntry>): Problem {
  if (entries.has("xl/workbook.bin")) return new Problem("file-other-format", { format: "XLSB" });

  if (entries.has("word/document.xml")) return new Problem("file-other-format", { format: "Word" });
  return entries.has("[content_types].xml") ? damaged() : new Problem("file-other-format", { format: "ZIP" });
}

export function readXlsx(entries: Map<string, ZipEntry>): InputSheet[] {
  if (!entries.has("xl/workbook.xml")) throw otherFormat(entries);
  // A part is handed out once, so sheets that share one cannot multiply the work.
  const take = (path = "") => {
    const entry = entries.get(path);
    if (!entry) throw damaged();
    entries.delete(path);
    return entry;
  };

  const names = new Map<string | undefined, string>();
  let countsFrom1904 = false;
  scanXml(take("xl/workbook.xml"), {
    open(name, tag) {
      if (name === "workbookPr") countsFrom1904 ||= /^(1|true)$/.test(date1904Of(tag) ?? "");
      if (name === "sheet") names.set(idOf(tag), unescapeXml((nameOf(tag) ?? "").slice(0, 200)));
      checkSheetCount(names.size);
    },
  });
  const paths = new Map<string | undefined, string>();
  scanXml(take("xl/_rels/workbook.xml.rels"), {
    open(name, tag) {
      if (name !== "Relationship" || !names.has(relationIdOf(tag))) return;
      const target = (targetOf(tag) ?? "").toLowerCase();
      paths.set(relationIdOf(tag), target.startsWith("/") ? target.slice(1) : `xl/${target}`);
    },
  });

  const workbook: Workbook = {
    strings: entries.has("xl/sharedstrings.xml") ? readSharedStrings(take("xl/sharedstrings.xml")) : [],
    dateStyles: entries.has("xl/styles.xml") ? readDateStyles(take("xl/styles.xml")) : [],
    countsFrom1904,
  };
  const builder = new SheetBuilder();
  for (const [id, name] of names) {
    builder.startSheet(name);
    readRows(take(paths.get(id)), workbook, builder);
  }
  return builder.finish();
}
