## Help and buttons

about-holdings = My own trades, and how they have done against IHSG
about-digest = A summary after the close: daily, weekly or monthly
topic-holdings = Holdings
help-holdings =
    /bought BBCA 10lot @9000 2024-03-01 records a trade of yours, and so does /sold. Without a date it is today's.
    If you only know the average price: my holdings BBCA 10 lot avg 9000
    /holdings shows the value, the gain and IHSG. /holdings 2024 adds each cost at that year's end.
    /trades lists, deletes and exports them, and /undo takes back the last change.
    To import trades, send a CSV or XLSX file: your own, or from Ghostfolio, Wealthfolio or Yahoo.
    /rebalance BBCA:60% TLKM:40% counts the lots to your own target.
    /digest weekly and /alert BBCA < 8000 send a message after the close.
    In any study, holdings means your stocks. They are never shown outside your own chat.
button-holdings = My holdings
button-trades = Trades
button-own-risk = Risk
button-weekly = Weekly digest
button-record = Yes, record
button-delete = Delete
button-delete-one = Delete one…
button-older = Older
button-export = Export
button-drift = Tell me of a 5-point drift
button-stop-digest = Stop digests
button-stop-alerts = Stop all alerts
button-forget-all = Yes, delete everything
forget-trades = Nothing has been deleted yet. This would also delete your record of trades ({ $count }). The file that you have just been given holds them, and can be imported again.

## Recording. Only messages whose names begin with "trade-" may say buy or sell, of the user's own trades.

size-lots = { $count } { $count ->
    [1] lot
    *[other] lots
    }
size-units = { $count } { $count ->
    [1] unit
    *[other] units
    }
size-gold = { $ounces } oz ({ $grams } g)
size-shares = { $count } { $count ->
    [1] share
    *[other] shares
    }
trade-line = { $kind ->
    [position] Held: { $symbol }, { $size } at an average of { $price }
    [sale] Sold { $symbol }, { $size } at { $price } on { $date }: { $amount }{ $fee ->
        [none] , with no fee counted
       *[other] {" "}after a { $fee } fee
      }
    *[purchase] Bought { $symbol }, { $size } at { $price } on { $date }: { $amount }{ $fee ->
        [none] , with no fee counted
       *[other] {" "}with a { $fee } fee
      }
    }
trade-recorded = Recorded
trade-corrected = Corrected
trade-already = Already recorded
trade-confirm = Add this to your record? No order is placed.
trade-at-close = You gave no price, so this is that day's close.
trade-undated = Its date is unknown, so the yearly return and the comparison with IHSG will be left out.
trade-unchecked = There is no close to check this price against.
trade-keep = Record it as typed
trade-use-day = Record it on { $date }
trade-use-price = Record it at { $price }
trade-no-quantity = To record a trade of yours, give the stock, the lots or shares, and the price: { $example }
trade-no-stock = Nothing was recorded: I could not read “{ $quote }” as one stock. For example: { $example } 2024-03-01
trade-question = That reads as a question, so nothing was recorded, and I give no advice. To record a trade that you made: { $example }
trade-unreadable = I cannot use “{ $quote }”. Write a date as 2024-03-01, a size as 10lot or 500lembar, a price as 9000, and a fee as 0.15%.
trade-too-long = That is over { $most } characters. Send so many trades as a CSV file.
trade-future = { $date } has not come yet. Record a trade once it has happened.
trade-too-early = Prices begin on { $date }. Check the year, or give the position's average price with no date.
trade-closed = Nothing was recorded: the exchange was closed on { $date }.
trade-unknown = Nothing was recorded: { $symbol } is not a ticker that I know, and has no prices.
trade-price-needed = Nothing was recorded: I have no exact close for { $symbol } on { $date }. Give your own price, as in { $example }
trade-price-far = Not yet recorded: { $price } is far from { $symbol }'s close of { $close } as of { $date }. Is that the price of one { $unit }?
trade-none-held = Your record has no { $symbol } on { $date }.
trade-oversold = Nothing was changed: on { $date } the record would hold { $held } of { $symbol }, too few for a sale of { $sold }. Record the earlier purchase first, or delete that sale.
trade-needs-prices = A correction needs Yahoo's list of splits, which is out of reach. Nothing was changed; try again in a few minutes.
trade-realised = Realised on sales: { $amount }.
trade-payment = { $kind ->
    [purchase] Purchase
    [sale] Sale
    [dividend] Dividend (estimate)
    *[value] Final value
    }
trades-too-many = A record holds at most { $most } trades, and this would make { $count }. Export it with /trades export, then delete trades of closed positions.
trades-title = Trades: { $count } · page { $page } of { $pages }
trades-pick = Which one is to be deleted? /undo brings it back.
trades-deleted = Deleted. /undo brings it back.
trades-no-such = There is no trade number { $id }. It may have been deleted already.
trades-usage = I could not read “{ $quote }”. Try /trades BBCA, /trades delete 3 or /trades export.
trades-caption = Your trades. Sending this file to Bobot imports them again.
undo-nothing = There is no change to your trades left to take back.
undo-removed = Taken out of the record
undo-restored = Put back
import-title = Add these trades to your record?
import-nothing = This file has nothing to add.
import-counts = New: { $count }. Already recorded: { $known }. Rows of other kinds, or with no exchange rate, passed over: { $others }.
holdings-currency = Currency
digest-note-abroad = A market that closes after Jakarta counts with its close of the day before.
import-left-out = Left out, since I do not know the symbol or have no exchange rate for it: { $symbols }. Write Yahoo's symbol, such as SOL-USD.
import-far = Some prices of { $symbols } are over 25% from that day's close. Check them and their dates first.
import-bad-cell = Nothing was added: cell { $cell } (“{ $value }”) does not fit its column. A trade needs a ticker, a past date, whole shares and a price. Mend it, and send the file again.
import-how = Send a CSV or XLSX file with the columns date, stock, kind, lots and price, or with stock, lots and average price. In the terminal: /trades import FILE
import-gone = That file has been added already, or another was sent since. Send it again to see what is missing.
import-done = Trades added: { $count }. /undo takes them all back.

## Holdings

holdings-private = Holdings are private, so they work only in your own chat with me. Send this there.
holdings-none = Your record has no holdings. Add a trade, as in /bought BBCA 10lot @9000 2024-03-01, or type: my holdings BBCA 10 lot avg 9000
holdings-before-first = Your record begins later, on { $date }.
holdings-usage = “{ $quote }” is not a date. Try /holdings, /holdings 2024-06-28 or /holdings 2024.
holdings-too-many-stocks = That makes { $count } different stocks, and I can follow { $most } for one chat. Name fewer, or delete the trades of some.
holdings-title = My holdings · { $date }
holdings-value = Worth { $value }. { $side ->
    [loss] Loss
    *[gain] Gain
    } so far: { $gain }, with dividends and fees.
holdings-yearly = That was { $rate } a year on your money since { $since }.
holdings-total = That is { $share } in all, on the { $paid } that you paid.
holdings-market = The same money in { $market } would be { $amount }, so you are { $gap } { $side ->
    [behind] behind
    *[ahead] ahead
    }. The index leaves out dividends, which flatters you.
holdings-market-spent = You have taken out more than the same money in { $market } could have paid, and are { $gap } ahead. The index leaves out dividends, which flatters you.
holdings-dividends = Dividends: { $amount }, an estimate before tax.
holdings-time-weighted = Without the timing of your payments: { $change } in all.
holdings-year-end = Cost at the year's end, with fees, for the tax return:
holdings-lots = Lots
holdings-shares = Shares
holdings-average = Avg
holdings-price = Price
holdings-change = +/−
holdings-cost = Cost
holdings-fee = Fee
holdings-kind = Kind
holdings-amount = Amount
holdings-gain = Gain
holdings-xirr = Yearly return (XIRR)
holdings-sheet-positions = Positions
holdings-sheet-payments = Payments
holdings-book-caption = Your positions, payments and trades. The gain and XIRR follow when you change a price.
holdings-chart-value = Value
holdings-chart-put-in = Put in
holdings-chart-caption = “Put in” is what you paid, less the proceeds and dividends that you received. A dashed line is the same payments in { $market }, without its dividends.
holdings-undated = No date is known for { $symbols }, so there is no yearly return or comparison with the index, and earlier dividends are missing.
holdings-undated-later = Left out, since they were recorded later with no date: { $symbols }.
holdings-unpriced = No prices for { $symbols }: counted at cost, which may be far from the real value.
holdings-after-close = Trades after { $date } are valued at that day's close, the latest that I have.
holdings-no-events = The prices of { $symbols } list no splits or dividends. Dividends are missing, and a split would make the figures wrong.
holdings-large-dividend = Yahoo lists an unusually large dividend for { $symbols }. Check it against what you received.
holdings-note-average = The average price is the moving average cost, with fees. Shares and prices follow splits. The value is before the fee of closing a position.
holdings-note-returns = The yearly return is money-weighted, as Excel's XIRR; the one without timing is time-weighted. Neither is a forecast.
holdings-note-rights = Yahoo lists no rights issues. Record yours with /bought.

## Rebalancing

rebalance-title = Lots to your target · { $date }
rebalance-which = What is your target? Choose a rule for your stocks, or type weights:
rebalance-capital = Only the new { $capital } is placed.
rebalance-nothing = No whole lot within reach brings the weights closer.
rebalance-now = Now
rebalance-after = Then
rebalance-target = Target
rebalance-money = Fees: { $fees }. Cash left: { $cash }. Your trades are unchanged.
rebalance-note = This is arithmetic at the last close, towards a target that you chose. The target is kept for digests and drift alerts.
rebalance-fitted = These weights were fitted to past prices, and are no forecast. /backtest holdings shows how such a rule has fared.
rebalance-percent = Give the target in percent, as in /rebalance BBCA:60% TLKM:40%.
rebalance-no-weights = That rule gives no portfolio of these stocks. Its own reply says why.
rebalance-unpriced = There are no prices for { $symbols }. Check the ticker, or leave it out.
rebalance-unmeasured = The target has 0% for { $symbols } only because the period's prices are incomplete. Give a shorter period, or type the weights.
rebalance-left-out = Left out for lack of prices: { $symbols }.
