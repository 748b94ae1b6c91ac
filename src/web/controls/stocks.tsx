import { useState } from "preact/hooks";
import { isSector, SECTORS } from "../../common/sectors.ts";
import { displayName } from "../../common/symbols.ts";
import { formatRequest } from "../../request/format.ts";
import type { Request, Side } from "../../request/request.ts";
import { emptySide, withoutSymbols } from "../../request/request.ts";
import { asCommand } from "../../request/vocabulary.ts";
import { usePage } from "../context.ts";
import type { Choices, Company } from "../engine/shown.ts";

const MOST_FOUND = 4;

/** Those with that very ticker or name, those whose ticker starts so, and then those with a name that has such a word. */
function search(companies: readonly Company[], typed: string): Company[] {
  const [upper, lower] = [typed.toUpperCase(), ` ${typed.toLowerCase()}`];
  const tests: ((company: Company) => boolean)[] = [
    ({ symbol }) => symbol === upper,
    ({ words }) => words.includes(`,${lower},`),
    ({ symbol }) => symbol.startsWith(upper),
    ({ words }) => words.includes(lower),
  ];
  return [...new Set(tests.flatMap((test) => companies.filter(test)))].slice(0, MOST_FOUND);
}

const withSide = (request: Request, stocks: Partial<Side>): Request => ({
  ...request,
  holdings: undefined,
  sides: [{ ...request.sides[0], ...stocks }],
});

/** Stocks that are picked one by one take the place of an index. */
const withPicked = (request: Request, symbols: string[]) =>
  withSide(request, { universes: [], removed: [], symbols: [...new Set([...request.sides[0].symbols, ...symbols])] });

function GroupPicker({ side, choices }: { side: Side; choices: Choices }) {
  const { explorer, locale } = usePage();
  function choose(value: string): void {
    const lists = choices.lists.filter(({ name }) => `list:${name}` === value);
    const universes = lists.length > 0 ? [] : [value];
    explorer.change((request) => withSide(request, { ...emptySide(), lists, universes }));
  }
  const groups = {
    indices: choices.indices.map((name) => [name, name]),
    sectors: SECTORS.map((name) => [name, locale.text(`sector-${name}`)]),
    lists: choices.lists.map(({ name }) => [`list:${name}`, name]),
  };
  return (
    <label>
      {locale.text("page-group")}
      <select
        value={side.universes[0] ?? (side.lists[0] ? `list:${side.lists[0].name}` : "")}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        <option value="" disabled>
          {locale.text("page-group-none")}
        </option>
        {(["lists", "indices", "sectors"] as const).map(
          (group) =>
            groups[group].length > 0 && (
              <optgroup key={group} label={locale.text(`page-group-${group}`)}>
                {groups[group].map(([value, name]) => (
                  <option key={value} value={value}>
                    {name}
                  </option>
                ))}
              </optgroup>
            ),
        )}
      </select>
    </label>
  );
}

function Chosen({ side }: { side: Side }) {
  const { explorer, locale } = usePage();
  const others = <Item,>(items: Item[], item: Item) => items.filter((one) => one !== item);
  const without = (stocks: Partial<Side>) => (request: Request) => withSide(request, stocks);
  const chips = [
    ...side.universes.map((name) => ({
      name: isSector(name) ? locale.text(`sector-${name}`) : name,
      remove: without({ universes: others(side.universes, name), removed: [] }),
    })),
    ...side.lists.map((list) => ({
      name: list.name,
      remove: without({ lists: others(side.lists, list), removed: [] }),
    })),
    ...side.symbols.map((symbol) => ({
      name: displayName(symbol),
      remove: (request: Request) =>
        request.holdings && side.symbols.length > 1
          ? withoutSymbols(request, [symbol])
          : withSide(request, { symbols: others(side.symbols, symbol) }),
    })),
  ];
  return (
    <div class="chips">
      {chips.map(({ name, remove }) => (
        <button
          type="button"
          key={name}
          aria-label={locale.text("page-remove", { name })}
          onClick={() => explorer.change(remove)}
        >
          {name} <span aria-hidden="true">×</span>
        </button>
      ))}
    </div>
  );
}

export function StockPicker({ request, choices }: { request: Request; choices: Choices }) {
  const { explorer, locale } = usePage();
  const [text, setText] = useState("");
  const [side] = request.sides;
  const typed = text.trim();
  const found = typed ? search(choices.companies, typed) : [];
  function pick(symbol?: string): void {
    setText("");
    // Beside holdings a stock needs an amount, which the parser then asks for.
    if (request.holdings) explorer.type(`${formatRequest(request)} ${symbol ?? typed}`);
    else if (symbol) explorer.change((earlier) => withPicked(earlier, [symbol]));
    else
      explorer.type(`${formatRequest(asCommand(withPicked(request, []), request.command, choices.studies))} ${typed}`);
  }
  const isExact = found[0]?.symbol === typed.toUpperCase();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (typed) pick(isExact || typed !== typed.toUpperCase() ? found[0]?.symbol : undefined);
      }}
    >
      {typed ? (
        <div class="found">
          {found.map(({ symbol, name }) => (
            <button type="button" key={symbol} onClick={() => pick(symbol)}>
              <b>{symbol}</b> <span>{name === symbol ? "" : name}</span>
            </button>
          ))}
          {!isExact && (
            <button type="button" onClick={() => pick()}>
              <span>{locale.text("page-search-typed", { quote: typed })}</span>
            </button>
          )}
        </div>
      ) : (
        <Chosen side={side} />
      )}
      <div class="fields">
        <GroupPicker side={side} choices={choices} />
        <label>
          {locale.text("page-search")}
          <input
            type="search"
            value={text}
            maxLength={200}
            placeholder={locale.text("page-search-example")}
            autocomplete="off"
            autocorrect="off"
            spellcheck={false}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
        </label>
      </div>
    </form>
  );
}
