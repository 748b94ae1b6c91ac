import type { Code } from "../common/note.ts";
import { backtestReply } from "../report/replies/backtest.ts";
import { compareReply } from "../report/replies/compare.ts";
import { fundamentalReply } from "../report/replies/fundamental.ts";
import { membersReply } from "../report/replies/members.ts";
import { modelsReply } from "../report/replies/models.ts";
import { optimalReply } from "../report/replies/optimal.ts";
import { portfolioReply } from "../report/replies/portfolio.ts";
import { priceReply } from "../report/replies/price.ts";
import { regimeReply } from "../report/replies/regime.ts";
import { riskReply } from "../report/replies/risk.ts";
import { screenReply } from "../report/replies/screen.ts";
import { sharpeReply } from "../report/replies/sharpe.ts";
import { stepsReply } from "../report/replies/steps.ts";
import { compare } from "../studies/compare.ts";
import { fundamental } from "../studies/fundamental/fundamental.ts";
import { members } from "../studies/members.ts";
import { optimal } from "../studies/optimal/optimal.ts";
import { portfolio } from "../studies/portfolio.ts";
import { price } from "../studies/price.ts";
import { regime } from "../studies/regime.ts";
import type { SharpeResult } from "../studies/sharpe.ts";
import type { StudyRow } from "./answer.ts";
import { studyRow } from "./answer.ts";

// Some studies are loaded on first use, since the distributions that they need are as large as all the rest.

const PRICES = ["freq", "price", "rf", "market", "currency", "source", "liquid"] as const;
const RULE = ["model", "goal", "method", "max", "maxsector", "top", "beta", "premium"] as const;
const WITH_LOTS = [...PRICES, ...RULE, "members", "capital", "fees"] as const;

const ranking = (by: SharpeResult["rankedBy"], unlisted = true) =>
  studyRow({
    unlisted,
    options: [...PRICES, "members"],
    takesIndices: true,
    leadsTo: "optimal",
    onPage: true,
    run: async (request, context) => (await import("../studies/sharpe.ts")).rankStocks(request, context, by),
    reply: sharpeReply,
    charts: async () => (await import("../report/charts/sharpe.ts")).sharpeCharts,
    workbook: async () => (await import("../report/workbook/sharpe.ts")).sharpeWorkbook,
  });

/** Every study, in the order in which the help and Telegram's menu have them. The parser takes each one's options from here too. */
const ROWS = {
  optimal: studyRow({
    aliases: "optimize optimise optimum optimasi bobot",
    options: [...WITH_LOTS, "resample"],
    leadsTo: "backtest",
    onPage: true,
    steps: stepsReply,
    run: optimal,
    reply: optimalReply,
    charts: async () => (await import("../report/charts/optimal.ts")).optimalCharts,
    workbook: async () => (await import("../report/workbook/optimal.ts")).optimalWorkbook,
  }),
  sharpe: { ...ranking("sharpe", false), aliases: "beta capm return kinerja" },
  price: studyRow({
    aliases: "harga quote",
    options: ["currency", "source"],
    takesIndices: true,
    latestOnly: true,
    leadsTo: "sharpe",
    run: price,
    reply: priceReply,
  }),
  treynor: ranking("treynor"),
  jensen: ranking("jensen"),
  rvol: ranking("treynor"),
  backtest: studyRow({
    aliases: "uji",
    options: [...PRICES, ...RULE, "fees", "window", "rebalance"],
    monthlyOnly: true,
    leadsTo: "models",
    onPage: true,
    run: async (request, context) => (await import("../studies/backtest.ts")).backtest(request, context),
    reply: backtestReply,
    charts: async () => (await import("../report/charts/backtest.ts")).backtestCharts,
    workbook: async () => (await import("../report/workbook/backtest.ts")).backtestWorkbook,
  }),
  models: studyRow({
    aliases: "model aturan rules",
    onPage: true,
    options: [...PRICES, "max", "fees", "window", "rebalance"],
    monthlyOnly: true,
    run: async (request, context) => (await import("../studies/models.ts")).models(request, context),
    reply: modelsReply,
    charts: async () => (await import("../report/charts/models.ts")).modelsCharts,
    workbook: async () => (await import("../report/workbook/models.ts")).modelsWorkbook,
  }),
  portfolio: studyRow({
    aliases: "portofolio porto",
    options: [...PRICES, ...RULE],
    takesHoldings: true,
    leadsTo: "risk",
    run: portfolio,
    reply: portfolioReply,
    charts: async () => (await import("../report/charts/portfolio.ts")).portfolioCharts,
    workbook: async () => (await import("../report/workbook/portfolio.ts")).portfolioWorkbook,
  }),
  risk: studyRow({
    aliases: "risiko resiko var korelasi",
    options: [...PRICES, "members", "level", "capital", "premium"],
    takesHoldings: true,
    takesPlainStocks: true,
    run: async (request, context) => (await import("../studies/risk.ts")).risk(request, context),
    reply: riskReply,
    charts: async () => (await import("../report/charts/risk.ts")).riskCharts,
    workbook: async () => (await import("../report/workbook/risk.ts")).riskWorkbook,
  }),
  compare: studyRow({
    aliases: "bandingkan banding",
    options: WITH_LOTS,
    takesSides: true,
    run: compare,
    reply: compareReply,
    charts: async () => (await import("../report/charts/compare.ts")).compareCharts,
    workbook: async () => (await import("../report/workbook/compare.ts")).compareWorkbook,
  }),
  screen: studyRow({
    aliases: "saring",
    options: [...WITH_LOTS, "normal", "resample"],
    steps: stepsReply,
    run: async (request, context) => (await import("../studies/screen.ts")).screen(request, context),
    reply: screenReply,
    charts: async () => (await import("../report/charts/optimal.ts")).optimalCharts,
    workbook: async () => (await import("../report/workbook/optimal.ts")).optimalWorkbook,
  }),
  regime: studyRow({
    aliases: "rezim",
    options: [...PRICES, ...RULE, "members", "split"],
    run: regime,
    reply: regimeReply,
    charts: async () => (await import("../report/charts/regime.ts")).regimeCharts,
    workbook: async () => (await import("../report/workbook/regime.ts")).regimeWorkbook,
  }),
  fundamental: studyRow({
    options: [...PRICES, "members", "method", "premium"],
    usesStatements: true,
    run: fundamental,
    reply: fundamentalReply,
    charts: async () => (await import("../report/charts/fundamental.ts")).fundamentalCharts,
    workbook: async () => (await import("../report/workbook/fundamental.ts")).fundamentalWorkbook,
  }),
  members: studyRow({
    aliases: "anggota member",
    options: ["members"],
    run: members,
    reply: membersReply,
    workbook: async () => (await import("../report/workbook/members.ts")).membersWorkbook,
  }),
};

export type StudyName = keyof typeof ROWS;
export const STUDIES: Record<string, StudyRow> = ROWS;
export const isStudy = (name: string | undefined): name is StudyName =>
  name !== undefined && Object.hasOwn(STUDIES, name);
export const aboutStudy = (name: string): Code => `about-${name as StudyName}`;
