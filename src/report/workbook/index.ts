export { backtestWorkbook } from "./backtest.ts";
export { compareWorkbook } from "./compare.ts";
export { fundamentalWorkbook } from "./fundamental.ts";
export { membersWorkbook } from "./members.ts";
export { optimalWorkbook } from "./optimal.ts";
export { portfolioWorkbook } from "./portfolio.ts";
export { regimeWorkbook } from "./regime.ts";
export { sharpeWorkbook } from "./sharpe.ts";
