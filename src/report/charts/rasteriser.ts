import { type InitInput, initWasm, Resvg } from "@resvg/resvg-wasm";
import { FONT_FAMILY } from "./drawing/theme.ts";

/** Turns a chart's SVG into a PNG. */
export type Rasteriser = (svg: string) => Promise<Uint8Array>;

export interface RasteriserAssets {
  /** resvg's `index_bg.wasm`. A Worker may not compile bytes, so it passes the imported module. */
  wasm: InitInput | Uint8Array;
  /** Inter Regular and SemiBold as TTF: with WOFF, resvg silently draws no text. */
  fonts: Uint8Array[];
}

// resvg refuses a second initialisation, so every rasteriser shares this one.
let started: Promise<void> | undefined;

function start(wasm: RasteriserAssets["wasm"]): Promise<void> {
  started ??= initWasm(wasm).catch((error: unknown) => {
    started = undefined;
    throw error;
  });
  return started;
}

/** `load` is not called until the first chart is painted, and again only if it failed. */
export function createRasteriser(load: () => Promise<RasteriserAssets>): Rasteriser {
  let loading: Promise<Uint8Array[]> | undefined;

  async function prepare(): Promise<Uint8Array[]> {
    const { wasm, fonts } = await load();
    await start(wasm);
    return fonts;
  }

  return async (svg) => {
    loading ??= prepare().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    const drawing = new Resvg(svg, { font: { fontBuffers: await loading, defaultFontFamily: FONT_FAMILY } });
    let image: ReturnType<typeof drawing.render> | undefined;
    try {
      image = drawing.render();
      return image.asPng();
    } finally {
      image?.free();
      drawing.free();
    }
  };
}
