// Makes a fresh clone ready to run: installs what is missing, then builds.
import { installIfNeeded } from "./install.js";

installIfNeeded();
await import("./build.js");
