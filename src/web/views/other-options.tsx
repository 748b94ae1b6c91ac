import type { OptionName } from "../../request/options.ts";
import { formatOption, OPTION_NAMES } from "../../request/options.ts";
import type { Request } from "../../request/request.ts";
import { usePage } from "../context.ts";

const WITH_CONTROLS: OptionName[] = ["goal", "model", "max", "top", "capital"];

/** The options that came with a command or a button and have no control, so that they are seen and can be taken off. */
export function OtherOptions({ request }: { request?: Request }) {
  const { explorer, locale } = usePage();
  const chips = OPTION_NAMES.flatMap((name) => {
    const value = request?.options[name];
    return value === undefined || WITH_CONTROLS.includes(name) ? [] : { name, text: formatOption(name, value) };
  });
  // A capital means nothing without its currency.
  const remove = (name: OptionName) =>
    explorer.choose({ [name]: undefined, ...(name === "currency" && { capital: undefined }) });
  return (
    chips.length > 0 && (
      <div class="chips">
        <span class="muted">{locale.text("page-also-set")}</span>
        {chips.map(({ name, text }) => (
          <button
            type="button"
            key={name}
            aria-label={locale.text("page-remove", { name: text })}
            onClick={() => remove(name)}
          >
            {text} <span aria-hidden="true">×</span>
          </button>
        ))}
      </div>
    )
  );
}
