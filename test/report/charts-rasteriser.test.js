import { expect, it, vi } from "vitest";
import { createRasteriser } from "../../src/report/charts/rasteriser.ts";
import { study } from "../support/study.js";
import { assets, chartsOf } from "./charts-support.js";

const { svg } = (await chartsOf(await study("/optimal DEMO 2020-2023"))).weights;
const same = (a, b) => Buffer.compare(a, b) === 0;

it("loads when first asked, and again only after a failure", async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error("unreadable")).mockResolvedValue(assets);
  const paint = createRasteriser(load);
  expect(load).not.toHaveBeenCalled();
  await expect(paint(svg)).rejects.toThrow("unreadable");
  await Promise.all([paint(svg), paint(svg)]);
  expect(load).toHaveBeenCalledTimes(2);
});

it("paints a PNG 1080 pixels wide, from any number of painters", async () => {
  const [first, second] = await Promise.all([1, 2].map(() => createRasteriser(async () => assets)(svg)));
  expect(Buffer.from(first).toString("latin1", 1, 4)).toBe("PNG");
  expect(Buffer.from(first).readUInt32BE(16)).toBe(1080);
  expect(same(first, second)).toBe(true);
});

it("really draws the text, in both weights", async () => {
  const paint = createRasteriser(async () => assets);
  const whole = await paint(svg);
  expect(same(whole, await paint(svg.replace("Not investment advice.", "")))).toBe(false);
  expect(same(whole, await paint(svg.replaceAll(' font-weight="600"', "")))).toBe(false);
});

it("goes on painting after a drawing that it cannot read", async () => {
  const paint = createRasteriser(async () => assets);
  const before = await paint(svg);
  await expect(paint("<svg")).rejects.toThrow();
  expect(same(before, await paint(svg))).toBe(true);
});
