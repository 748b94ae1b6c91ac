export { backtestCharts } from "./backtest.ts";
export { compareCharts } from "./compare.ts";
export type { Chart } from "./drawing/frame.ts";
export { fundamentalCharts } from "./fundamental.ts";
export { optimalCharts } from "./optimal.ts";
export { portfolioCharts } from "./portfolio.ts";
export { regimeCharts } from "./regime.ts";
export { sharpeCharts } from "./sharpe.ts";
