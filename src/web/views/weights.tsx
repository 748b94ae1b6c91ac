import { useState } from "preact/hooks";
import { moneyValue } from "../../common/note.ts";
import { unitsLine } from "../../report/abroad.ts";
import { lotsTexts, lotsTitle } from "../../report/replies/lots.ts";
import { leadText, stabilityText } from "../../report/replies/optimal.ts";
import { firstOf, weightCell } from "../../report/replies/parts.ts";
import { usePage } from "../context.ts";
import type { PortfolioView } from "../engine/shown.ts";
import { LeftOut, leavingOut } from "./left-out.tsx";
import { Card } from "./parts.tsx";

const MOST_SHOWN = 10;

export function Weights({ result, names, fixed }: PortfolioView) {
  const { explorer, locale } = usePage();
  const [showsAll, showAll] = useState(false);
  const { weights, allocation, stability, currency } = result;
  const all = Object.entries(weights);
  const [rows, hidden] = firstOf(all, showsAll ? Infinity : MOST_SHOWN);

  function detail(symbol: string): string {
    if (!allocation)
      return stability ? locale.text("page-stays", { share: { percent: stability[symbol], digits: 0 } }) : "";
    const [lots, price, value] = [
      allocation.lots[symbol],
      allocation.prices[symbol],
      moneyValue(allocation.values[symbol], currency),
    ];
    return unitsLine([symbol], locale, result.foreign)
      ? locale.text("page-units-line", { count: locale.quantity(lots, 4), price: { price, currency }, value })
      : locale.text("page-lots-line", {
          lots: locale.text("size-lots", { count: lots }),
          price: moneyValue(price, currency),
          value,
        });
  }

  return (
    <Card title={leadText(fixed.options, result, locale)}>
      <ul class="weights">
        {rows.map(([symbol, weight]) => (
          <li key={symbol}>
            <button
              type="button"
              onClick={() => explorer.change(leavingOut(symbol))}
              title={locale.text("page-leave-out", { name: symbol })}
            >
              <b>{symbol}</b>
              <span class="name">{names[symbol]}</span>
              <span class="weight">{weightCell(weight, locale)}</span>
              <span class="cross" aria-hidden="true">
                ×
              </span>
              <span class="bar" style={{ transform: `scaleX(${weight / Math.max(all[0][1], 0.25)})` }} />
              {detail(symbol) && <span class="detail">{detail(symbol)}</span>}
            </button>
          </li>
        ))}
      </ul>
      {hidden.length > 0 && (
        <div class="actions">
          <button type="button" onClick={() => showAll(true)}>
            {locale.text("page-show-all", { count: all.length })}
          </button>
        </div>
      )}
      <p class="muted">{locale.text("page-tap-to-leave")}</p>
      <LeftOut request={fixed} />
      {stability && <p>{stabilityText(stability, fixed.options.resample ?? 0, locale)}</p>}
    </Card>
  );
}

export function Lots({ result }: PortfolioView) {
  const { locale } = usePage();
  const { allocation, currency } = result;
  return (
    allocation && (
      <Card title={lotsTitle(result, allocation, locale)}>
        <dl>
          {(["invested", "fees", "cash"] as const).map((name) => (
            <div key={name}>
              <dt>{locale.text(`row-${name}`)}</dt>
              <dd>{locale.money(allocation[name], currency)}</dd>
            </div>
          ))}
        </dl>
        {lotsTexts(result, locale).map((text) => (
          <p key={text.slice(0, 2)}>{text}</p>
        ))}
      </Card>
    )
  );
}
