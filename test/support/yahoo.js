import { endOfPeriod, fromIso } from "../../src/common/days.ts";
import { simulateDollar, simulateIndex, simulateStatements, simulateStock } from "../../src/data/demo/simulate.ts";
import { priceOn } from "../../src/data/prices.ts";
import { builtInReference } from "../../src/data/reference/built-in.ts";
import { currentMembers } from "../../src/data/reference/reference.ts";
import { FOREIGN, foreignBody, policyCsv } from "./abroad.js";
import { send, serve } from "./server.js";

const reference = builtInReference();

/** Made-up prices under the real tickers, from each one's real listing date. */
export function simulatedSeries(symbol) {
  if (symbol.startsWith("^")) return simulateIndex();
  if (symbol === "IDR=X") return simulateDollar();
  const listing = reference.listings.get(symbol);
  return listing && simulateStock(symbol, listing.sector, listing.listed);
}

export const closeOn = (symbol, date) => Math.round(priceOn(simulatedSeries(symbol), "close", fromIso(date)));
export const rupiahPerDollar = (date) => priceOn(simulatedSeries("IDR=X"), "close", fromIso(date));

export function simulatedStatements(symbol) {
  return reference.listings.has(symbol)
    ? simulateStatements(symbol, reference.listings.get(symbol).sector, simulatedSeries(symbol))
    : [];
}

const stamp = (day) => day * 86_400 + 7200;

/** A chart reply of Yahoo's shape for the rows that `keep` accepts. */
export function chartBody({ days, close, adjusted, volume, events }, keep = () => true, dataGranularity = "1d") {
  const pick = (column) => Array.from(column).filter((_, row) => keep(days[row], row));
  const meta = {
    currency: "IDR",
    exchangeName: "JKT",
    gmtoffset: 25_200,
    firstTradeDate: stamp(days[0]),
    dataGranularity,
  };
  const timestamp = pick(days).map(stamp);
  const listed = (kind, fields) =>
    Object.fromEntries(
      events[kind]
        .filter(([day]) => keep(day))
        .map(([day, value]) => [stamp(day), { date: stamp(day), ...fields(value) }]),
    );
  const actions = events && {
    dividends: listed("dividends", (amount) => ({ amount })),
    splits: listed("splits", (numerator) => ({ numerator, denominator: 1 })),
  };
  const indicators = {
    quote: [{ close: pick(close), volume: volume && pick(volume) }],
    adjclose: [{ adjclose: pick(adjusted) }],
  };
  return {
    chart: {
      result: [
        timestamp.length > 0 ? { meta, timestamp, events: actions, indicators } : { meta, indicators: { quote: [{}] } },
      ],
      error: null,
    },
  };
}

export const monthlyBody = (series) =>
  chartBody(series, (day, row) => !(series.days[row + 1] <= endOfPeriod(day, "monthly")), "1mo");

const FIGURES = {
  annualNetIncome: "netIncome",
  annualTotalAssets: "totalAssets",
  annualStockholdersEquity: "totalEquity",
  annualTotalDebt: "totalDebt",
  annualEBIT: "ebit",
  annualOperatingIncome: "operatingIncome",
  annualPretaxIncome: "pretaxIncome",
  annualTaxProvision: "incomeTax",
  annualInterestExpense: "interestExpense",
  annualOrdinarySharesNumber: "shares",
};

/** Only the latest four years, and a type with no data has only its `meta`. */
export function timeseriesBody(statements, types = Object.keys(FIGURES)) {
  const result = types.toReversed().map((type) => {
    const items = statements.slice(-4).flatMap((statement) => {
      const raw = statement[FIGURES[type]];
      return typeof raw === "number"
        ? {
            asOfDate: statement.fiscalYearEnd,
            periodType: "12M",
            currencyCode: statement.currency,
            reportedValue: { raw },
          }
        : [];
    });
    return { meta: { type: [type] }, ...(items.length > 0 && { [type]: items }) };
  });
  return { timeseries: { result, error: null } };
}

export const FAULTS = {
  throttled: (response) => send(response, 429, "Too Many Requests", "text/html"),
  server: (response) => send(response, 502, "Bad Gateway", "text/plain"),
  page: (response) => send(response, 200, "<html><body>Will be right back</body></html>", "text/html"),
  cutOff(response) {
    response.writeHead(200, { "content-type": "application/json", "content-length": 9000 });
    response.write('{"chart":{"result":[{"meta":{"dataGranularity":"1d"},"timestamp":[1577930400,', () =>
      response.destroy(),
    );
  },
  hang() {},
  monthly: (response) => send(response, 200, monthlyBody(simulateIndex())),
};

/**
 * Yahoo's chart and timeseries endpoints, and BIS's policy rates.
 * `fault(symbol, attempt)` may wait, and may return a function that answers in its place.
 */
export async function startYahoo(seriesOf = simulatedSeries) {
  const yahoo = {
    requests: [],
    fault: undefined,
    seriesOf,
    statementsOf: simulatedStatements,
    rates: undefined,
    /** By Yahoo's symbol: a change to a foreign series' rows, and its dividends and splits. */
    changes: {},
    events: {},
    mostAtOnce: 0,
  };
  yahoo.asked = (symbol) => yahoo.requests.filter((request) => request.symbol === symbol);
  let atOnce = 0;

  function chart(symbol, query) {
    const ticker = symbol.replace("US:", "");
    if (symbol !== ticker || /[-.=^]/.test(symbol)) {
      const body = FOREIGN[ticker] && foreignBody(ticker, yahoo.changes[ticker], yahoo.events[ticker]);
      if (body) return [200, body];
    }
    const series = yahoo.seriesOf(symbol);
    if (!series)
      return [
        404,
        { chart: { result: null, error: { code: "Not Found", description: "No data found, symbol may be delisted" } } },
      ];
    if (query.get("range") === "max" || query.get("interval") !== "1d") return [200, monthlyBody(series)];
    const [from, to] = ["period1", "period2"].map((name) => Number(query.get(name)));
    if (to < stamp(series.days[0]))
      return [
        400,
        { chart: { result: null, error: { code: "Bad Request", description: "Data doesn't exist for startDate" } } },
      ];
    const events = query.get("events") === "div,splits" ? series.events : undefined;
    return [200, chartBody({ ...series, events }, (day) => stamp(day) >= from && stamp(day) < to)];
  }

  const server = await serve(async ({ request, response, url }) => {
    const [, kind, ticker] =
      /^\/(?:v8|ws\/fundamentals-timeseries\/v1)\/finance\/(chart|timeseries)\/([^^/]+)$/.exec(url.pathname) ?? [];
    const name = decodeURIComponent(ticker ?? "");
    const symbol = /^(.+)\.JK$/.exec(name)?.[1] ?? (/[.^=]|-USD$|^$/.test(name) ? name || undefined : `US:${name}`);
    const entry = {
      kind: kind ?? "rates",
      symbol,
      at: Date.now(),
      invocation: request.headers["x-invocation"],
      served: false,
    };
    const attempt = yahoo.asked(symbol).length;
    yahoo.requests.push(entry);
    if (url.pathname === "/api/v2/data/dataflow/BIS/WS_CBPOL/1.0/D.ID" && yahoo.rates) {
      if (!/Mozilla/.test(request.headers["user-agent"])) return send(response, 403, "Forbidden", "text/html");
      const rows = yahoo.rates.map(([date, percent]) => `D,ID,"Policy rate, daily",${date},${percent},A`);
      const csv = ["FREQ,REF_AREA,TITLE,TIME_PERIOD,OBS_VALUE,OBS_STATUS", ...rows].join("\n");
      return send(
        response,
        200,
        url.searchParams.get("format") === "csv" ? csv : "<message:StructureSpecificData/>",
        "text/csv",
      );
    }
    const area = /WS_CBPOL\/1\.0\/D\.(?!ID)(\w\w)$/.exec(url.pathname)?.[1];
    if (area) return send(response, 200, policyCsv(area, url.searchParams.get("startPeriod"), Date.now()), "text/csv");
    if (!symbol) return send(response, 404, "Not Found", "text/html");
    if (!/^Mozilla\/5\.0(?!.*Chrome)/.test(request.headers["user-agent"] ?? "")) return FAULTS.throttled(response);

    yahoo.mostAtOnce = Math.max(yahoo.mostAtOnce, ++atOnce);
    const fault = await yahoo.fault?.(symbol, attempt);
    await new Promise((resolve) => setTimeout(resolve, 2));
    atOnce--;
    if (fault) return fault(response);
    entry.served = true;
    const types = url.searchParams.get("type")?.split(",");
    send(
      response,
      ...(kind === "chart"
        ? chart(symbol, url.searchParams)
        : [200, timeseriesBody(await yahoo.statementsOf(symbol), types)]),
    );
  });
  return Object.assign(yahoo, server);
}

/** Whether the daily refresh has had all its stocks. It takes several alarms, and nothing runs between them. */
export const isWarmed = (yahoo, since = 0) =>
  currentMembers(reference).every((symbol) =>
    yahoo.requests.slice(since).some((one) => one.symbol === symbol && one.served),
  );
