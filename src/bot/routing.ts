import * as z from "zod/mini";

const id = z.object({ id: z.int() });
const message = z.looseObject({
  message_id: z.int(),
  chat: id,
  text: z.optional(z.string()),
  caption: z.optional(z.string()),
});
const query = z.looseObject({ from: id, query: z.string() });

const update = z.object({
  update_id: z.int(),
  message: z.optional(message),
  edited_message: z.optional(message),
  callback_query: z.optional(
    z.object({ id: z.string(), from: id, message: z.optional(message), data: z.optional(z.string()) }),
  ),
  inline_query: z.optional(query),
  chosen_inline_result: z.optional(z.extend(query, { result_id: z.string() })),
});

/** Messages and changes keep their order; other presses run beside them; what is fleeting is answered now or never. */
export type Lane = "ordered" | "beside" | "fleeting";

export interface Route {
  /** Undefined for a kind of update that we do not use. */
  chatId?: number;
}

/** Where an update belongs. Undefined if it is not an update at all. */
export function routeOf(body: unknown): Route | undefined {
  const { data } = update.safeParse(body);
  if (!data) return undefined;
  const { callback_query: press, inline_query: typing, chosen_inline_result: chosen } = data;
  const said = data.message ?? data.edited_message;
  const chatId = (said ?? press?.message)?.chat.id ?? (press ?? typing ?? chosen)?.from.id;
  return { chatId };
}
