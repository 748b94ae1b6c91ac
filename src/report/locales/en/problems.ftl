try-this = Try:
try-one-of = Try one of these:
problem-in-file = { $name }: { $problem }
problem-on-side = This is about side { $side } of the comparison.

## What was typed

mistake-unknown = I don't understand “{ $quote }”. It is not a stock, an index, a period or an option; /help shows what I take.
mistake-misspelt = I don't know “{ $quote }”. Did you mean { $meant }?
mistake-unknown-word = I don't understand “{ $quote }”, and it may matter.
mistake-kind = “{ $quote }” is no index or sector of mine. The nearest that I have: { $choices }.
mistake-event = “{ $quote }” has no agreed dates. Which period do you mean?
mistake-word-or-stock = “{ $quote }” is an everyday word, and { $symbol } is the stock of a company, { $company }. I have prices of stocks only. Do you mean that company?
mistake-since-or-in = Do you mean from { $quote } until now, or that year alone?
mistake-loose-dash = “{ $quote }” could take { $name } out or add it. To take it out, put the dash right before it.
mistake-remove-index = “{ $quote }” takes out a whole index, but only stocks and sectors can be taken out, as in -GOTO or -finance.
mistake-joined = “{ $quote }” is several things run together. Put spaces between them.
mistake-period = I can't read “{ $quote }” as a period. Write it like 2023, 2020-2023, feb 2020 - jul 2021 or 3y.
mistake-year = “{ $quote }” lacks a year that I can use. Write it in full, like 2023 or feb 2020 - jul 2021.
mistake-date = “{ $quote }” has a date that does not exist. I read dates day first (26/02/2020) or year first (2020-02-26).
mistake-backwards = The period “{ $quote }” ends before it starts.
mistake-second-period = “{ $quote }” is a second period. Join the two as { $both }, or set them side by side with /compare and “vs”.
mistake-option = “{ $quote }” is not an option that I have; /help options lists them.
mistake-option-elsewhere = “{ $quote }” does nothing in /{ $command }. It works in { $commands }.
mistake-option-twice = “{ $quote }” sets an option that already has another value.
mistake-count = “{ $quote }” needs a whole number.
mistake-no-value = “{ $quote }” is an option, and needs “=” and a value.
mistake-choice = “{ $quote }” is not one of the choices: { $choices }.
mistake-percent = “{ $quote }” needs a percentage, such as 4.5%.
mistake-lone-percent = I can't tell what “{ $quote }” is for. Put an option's name before it.
mistake-two-readings = “{ $quote }” could mean { $first } or { $second }.
mistake-out-of-range = “{ $quote }” is out of range: it must lie between { $lowest } and { $highest }.
mistake-money = “{ $quote }” is not an amount that I can use. Write it like 500jt, 1,5 miliar or Rp500.000.000, or in digits alone for the stocks' own currency.
mistake-months = “{ $quote }” needs a number of months, such as 24, or years, such as 2y.
mistake-months-range = “{ $quote }” must be a whole number of months, from { $lowest } to { $highest }.
mistake-fees = “{ $quote }” needs the fees going in and coming out, with percent signs and at most 10% each.
mistake-holding = “{ $quote }” needs a percentage above zero or a whole number of lots.
mistake-holding-unit = “{ $quote }” needs a unit: a percentage or lots.
mistake-mixed-units = “{ $quote }” is in another unit than the holdings before it. Use percentages for all, or lots for all.
versus-elsewhere = “vs” sets things side by side, which is what /compare does.
holdings-elsewhere = Percentages and lots describe your own holdings, which is what /portfolio takes.
holdings-in-rupiah = Amounts of money describe your own holdings, and /portfolio needs one for every stock. Here they are as percentages.
compare-too-many = I can compare at most { $most } sides.
cap-with-paper = max= does not combine with method=paper: the papers' method has no cap.
rule-with-paper = { $option }= does not combine with method=paper: the papers' method is the plain single-index cut-off.
blume-with-model = beta=blume does not combine with model={ $model }: it adjusts the betas of the single-index model alone.
constraint-with-goal = { $option }= has no meaning with goal={ $goal }. It works with goal={ $goals }.
top-with-cap = With top={ $top } and a cap of { $cap }, the weights cannot add up to 100%.
too-many-pairs = This needs a figure for every pair of stocks, which I can do for { $most } stocks, and these are { $count }.
too-much-work = This would take longer than I can work on one answer. A lighter request will do, or fewer stocks or a shorter period.
backtest-monthly = A backtest always uses monthly returns.
price-period = /price gives the latest close. For a period, /sharpe shows how the price fared.
index-as-stock = IHSG is the market that stocks are measured against, not a stock to hold. /sharpe gives its own figures, and IDX means all of its stocks.
foreign-index-as-stock = { $index } is an index that stocks are measured against, not a stock to hold. /sharpe gives its own figures, and a fund that follows it has a symbol of its own.
portfolio-universe = /portfolio takes your own stocks with their amounts, such as BBCA:50% or BBCA:10lot. For an index or a sector, use /optimal.
portfolio-no-amount = I need an amount for { $symbols }, such as BBCA:50% or BBCA:10lot.
portfolio-total = The percentages add up to { $total }, not 100%.
demo-with-real = DEMO is a simulated market, and cannot be mixed with real stocks.
demo-one-index = DEMO has only its own index, so market={ $index } does not apply.

## What the data allows

period-outside = That period lies outside the prices of { $index }, which run from { $from } to { $to }.
files-apart = The stocks' prices run from { $first } to { $last }, and those of { $index } from { $from } to { $to }. Supply files that cover the same dates.
too-few-returns = That period has { $count } { $frequency } { $count ->
    [one] return
   *[other] returns
  }, and I need at least { $least }. Use a longer { $finer ->
    [yes] period or a finer frequency.
   *[no] period.
  }
regime-too-few = There are { $bull } bullish and { $bear } bearish periods, and I need at least { $least } of each. Use a longer period or a finer frequency.
record-starts-later = My record of { $index } begins on { $date }, and this needs an earlier list. For earlier years, name the stocks yourself.
nothing-selected = That leaves no stocks.
all-left-out = None of these stocks can be used in this period. Try other stocks or another period.
no-prices = I found no prices for these.
equal-needs-two = market=equal needs at least two stocks that can be used. Add stocks, or measure against the index.
mistake-twin = “{ $quote }” may be { $kind ->
    [gold] gold
   *[stock] { $name }
  } ({ $twin }), or the Jakarta stock { $symbol } ({ $company }). Which do you mean?
market-flat = The market's return never changes in this period, so there is no beta. Check its prices, or choose another period.
rate-unknown = I have no risk-free rate for { $currency } just now. Give an annual one with rf=.
no-exchange-rate = Yahoo has no exchange rate for { $currency } on those dates, so I cannot convert what is priced in it. Leave that out. A study of one exchange alone needs no rate.
same-symbol-twice = { $symbol } and { $other } are the same thing. Keep one of them.
money-mixed = Some amounts are in dollars and some in rupiah. Write them all in one currency, or give the holdings in percent.
money-two-currencies = The amount is in { $other }, but the result would be in { $currency }. Use one currency for both.
rate-needed = My record of the { $name } begins on { $date }. For earlier returns, give an annual rate with rf=.
index-missing = Yahoo has no price history for { $index } just now. Use another market.
index-not-in-files = The files have no prices for { $index }. Add a file for it with another --prices, or use another market.
frequency-too-fine = A file has { $held } prices only, so it cannot give { $asked } returns.
weekly-with-monthly = Some files are weekly and others monthly, so they share no dates. Use files of one frequency, or daily ones.
too-many-stocks = That is { $count } stocks, and here I take at most { $most } at a time. Narrow it to an index, a sector or a list. The terminal program has no such limit.
too-many-smaller = { $index } is a smaller index of the same kind.
window-too-long = A backtest needs { $window } months of prices before { $date }, and there are { $held }. Shorten the window, or start later.
capital-too-small = { $capital } is too little for a whole lot in these proportions. A first lot takes about { $least }, and every holding has one from about { $whole }.
fundamental-too-few = High, medium and low need at least { $least } stocks, and there { $count ->
    [one] is
   *[other] are
  } { $count }. Name more, or an index such as JII.
statements-missing = Forming portfolios on { $date } needs statements for { $needed }, and too few of these stocks have one. Mine cover { $first } to { $last }; Yahoo serves only four years. For more, supply a file of statements.
statements-none = I have usable statements for fewer than three of these stocks. Name other stocks, or supply a file of statements (--statements in the terminal).
returns-not-prices = Your file has the returns of { $symbol } and not its prices, so I cannot give a price, lots or a value. Leave out the capital, or use a file of prices.
yahoo-failed = Yahoo failed to give me data for { $symbols }, and I have no copy that covers the period. I won't compute as if nothing were missing.
