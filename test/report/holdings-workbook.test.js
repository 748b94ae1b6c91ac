import { expect, it } from "vitest";
import { openChat } from "../support/chat.js";
import { handMadeHost } from "../support/holdings.js";
import { hasLibreOffice, readBook, stripped, throughLibreOffice } from "./workbook-support.js";

it.skipIf(!hasLibreOffice)(
  "a spreadsheet works out the same gain and XIRR",
  async () => {
    const chat = openChat({ host: handMadeHost(), language: "id" });
    for (const command of [
      "/bought BBCA 2lot @10000 2023-01-03",
      "/bought TLKM 5lot 2023-08-01",
      "/sold BBCA 6lot 2024-03-06",
    ])
      await chat.ask(command);
    const { result, buttons } = await chat.ask("/holdings");
    const [{ bytes }] = (await chat.press(buttons.find(({ text }) => text === "Excel"))).attachments;
    const [saved] = throughLibreOffice([stripped(bytes)]);
    expect(readBook(bytes)["Arus kas"].D10.formula).toMatch(/^XIRR\(D2:D7,A2:A7/);
    expect(saved["Arus kas"].D9.value).toBeCloseTo(result.gain, 4);
    expect(saved["Arus kas"].D10.value).toBeCloseTo(result.moneyWeighted, 8);
  },
  240_000,
);
