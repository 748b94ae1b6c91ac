import { useLayoutEffect, useRef } from "preact/hooks";
import { isSector } from "../../common/sectors.ts";
import { displayName } from "../../common/symbols.ts";
import type { Request } from "../../request/request.ts";
import { usePage } from "../context.ts";

/** A stock that was typed stays in the command too, so that it can be put back. */
export function leavingOut(symbol: string) {
  return ({ sides: [side], ...rest }: Request): Request => ({
    ...rest,
    sides: [{ ...side, removed: [...new Set([...side.removed, symbol])] }],
  });
}

export function LeftOut({ request }: { request?: Request }) {
  const { explorer, locale } = usePage();
  const removed = request?.sides[0]?.removed ?? [];
  const [chips, count] = [useRef<HTMLDivElement>(null), useRef(removed.length)];
  // The row that had the focus is gone, and the way to undo that is here.
  useLayoutEffect(() => {
    if (removed.length !== count.current && document.activeElement === document.body)
      chips.current?.querySelector<HTMLElement>("button:last-child")?.focus({ preventScroll: true });
    count.current = removed.length;
  });
  const putBack = (name: string) =>
    explorer.change(({ sides: [side], ...rest }) => ({
      ...rest,
      sides: [{ ...side, removed: side.removed.filter((one) => one !== name) }],
    }));
  return (
    removed.length > 0 && (
      <div class="chips left-out" ref={chips}>
        <span class="muted">{locale.text("page-left-out")}</span>
        {removed.map((one) => {
          const name = isSector(one) ? locale.text(`sector-${one}`) : displayName(one);
          return (
            <button
              type="button"
              key={one}
              aria-label={locale.text("page-put-back", { name })}
              onClick={() => putBack(one)}
            >
              <s>{name}</s> <span aria-hidden="true">↩</span>
            </button>
          );
        })}
      </div>
    )
  );
}
