## In the chat

page-offer = Drag the period, the rule and the limits, and watch the weights follow.
page-not-in-groups = This bot's owner has not set the page up for groups. Send /app in a private chat with me.
page-not-here = The page cannot be opened from here. On the computer that runs Bobot, “bobot serve” opens it in a browser.

## States

page-loading = Working it out…
page-fetching = Fetching prices: { $done } of { $total }…
page-empty-title = No stocks yet
page-empty = Choose an index, or search for stocks by ticker or name.
page-record-in-chat = Trades are recorded in the chat or the terminal, and then show here.
page-problem-title = No result for this
page-offline-title = No connection
page-offline = I cannot reach the server. Stocks that are already loaded still work, and so does DEMO.
page-offline-part = This part of the page has not been loaded yet, and needs a connection.
page-back = Go back
page-server-failed = The server could not answer just now. Nothing you saved is lost.
page-broken = The page could not run. Check your connection and reload it. If it stays so, update your browser or Telegram; every result is also in the chat.
page-reload = Reload
page-expired = Real prices and your own data need Telegram's sign-in, which lasts a day. Send /app to the bot, and open the page from its button.
page-bad-call = The server did not understand the page. Reload it, then try again.
page-file-gone = One of your files was deleted since the page opened. Reload the page.
page-chat-only = “{ $quote }” does not work on this page. Send it in the chat, or start from here:

## Tabs

page-views = Views
page-tab-optimal = Weights
page-tab-sharpe = Stocks
page-tab-models = Backtests
page-tab-holdings = Mine

## Controls

page-controls = Stocks, period, rule and limits
page-control-stocks = Stocks
page-control-period = Period
page-control-rule = Rule
page-control-max = Cap
page-control-top = Holdings
page-control-capital = Capital
page-slider-max = Most in one stock
page-slider-top = Most stocks to hold
page-slider-capital = Capital, in whole lots
page-unset-max = No cap
page-unset-top = Any
page-unset-capital = None
page-not-taken = This rule or view does not take it.
page-from = From
page-to = To
page-goal = Goal
page-goal-sharpe = Best Sharpe
page-model = Risk model
page-group = Index, sector or list
page-group-none = Choose…
page-group-indices = Indices
page-group-sectors = Sectors
page-group-lists = My lists
page-search = Or a ticker or name
page-search-example = BBCA, Telkom…
page-search-typed = Look up “{ $quote }”
page-remove = Remove { $name }

## Results

page-leave-out = Leave out { $name }
page-put-back = Put back { $name }
page-tap-to-leave = Tap a stock to leave it out.
page-left-out = Left out by you:
page-also-set = Also set:
page-show-all = Show all { $count }
page-lots-line = { $lots } at { $price } a share: { $value }
page-units-line = { $count } × { $price }: { $value }
page-stays = stays in { $share } of draws
page-figures = Fitted figures
page-touch = Touch the chart to read a point.
page-point = { $name }: mean return { $mean }, risk { $stdev }
page-off-scale = Rings at the edge are stocks off the scale ({ $count }).
page-sort = Swipe sideways for more, and tap a heading to sort.
page-stocks-legend = Per year and of the past, from mean returns; Drawdown and Total are of the whole period.
page-rules-growth = What 100 grew to, { $fees }

## Sharing

page-command = The command for this result
page-copy = Copy
page-copied = Copied.
page-copy-failed = I could not copy it. Select the command, and copy it by hand.
page-send = Send to chat
page-send-workbook = Send workbook
page-download = Download workbook
page-sent = It is on its way to your own chat with the bot.
page-no-write = I may not write to you yet. Open the bot's chat and press Start, then try again.
