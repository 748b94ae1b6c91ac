import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Real prices and recordings may not be redistributed, so they live beside the checkout, when they are there at all. */
export const sharedPath = (path = "") => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
export const hasShared = existsSync(sharedPath("market/prices"));
export const readShared = (path) => readFileSync(sharedPath(path), "utf8");
