list = { $items }
file-series = { $symbols } ({ $name })
list-and-more = { $shown } and { $more } more
frequency-daily = daily
frequency-weekly = weekly
frequency-monthly = monthly
sector-energy = Energy
sector-materials = Basic materials
sector-industrials = Industrials
sector-staples = Consumer staples
sector-cyclicals = Consumer cyclicals
sector-health = Health
sector-finance = Finance
sector-property = Property
sector-technology = Technology
sector-infrastructure = Infrastructure
sector-transport = Transport
tier-high = high
tier-medium = medium
tier-low = low
model-index = Single index
model-correlation = Constant correlation
model-markowitz = Markowitz
model-shrunk = Shrunk covariance
goal-minrisk = Least risk
goal-parity = Risk parity
goal-equal = Equal weights
rule-index = Single idx
rule-correlation = Correl.
rule-markowitz = Markowitz
rule-shrunk = Shrunk
rule-minrisk = Min risk
rule-parity = Parity
rule-equal = Equal
not-advice = History, for learning. Not investment advice.
demo-label = DEMO: a simulated market with invented tickers, not real prices.
from-files = From your files: { $series }.

## Tables

column-stock = Stock
column-weight = Weight
column-portfolio = Portfolio
column-per-year = Per year
column-per-period = { $frequency ->
    [daily] Per day
    [weekly] Per week
   *[monthly] Per month
  }
column-mine = Mine
column-model = Model
column-equal = Equal
column-year = Year
column-bull = Bull
column-bear = Bear
column-lots = Lots
column-close = Close
column-target = Target
column-value = Value
column-rank = Rank
column-passes = Passes
column-day = Day
column-stays = Stays
column-promised = Promise
column-delivered = Got
column-risk-share = Of the risk
row-return = Return
row-return-short = Ret
row-risk = Risk
row-risk-short = Rsk
row-drawdown = Drawdown
row-turnover = Turnover
row-whole-period = In all
row-total-return = Total
row-stocks = Stocks
row-held = Held
row-others = +{ $count }
row-invested = In stocks
row-fees = Fees
row-cash = Cash left
row-differential = Differential
row-realised = Realised
row-market = Market
row-historical = Historical
row-normal = Normal
yes = yes
no = no
notes-title = Notes
notes-cut = More did not fit here; the workbook has it all.
legend-mean = Return is the period's mean, not compounded.
legend-fitted = Return is the period's mean, not compounded. The weights were fitted to it, so it is no forecast.
legend-fitted-risk = Return is the period's mean, not compounded. The weights were fitted to this period's risk, and later risk tends to be higher.
legend-realised = Risk is each model's own estimate. Realised is what those weights really had.
legend-compounded = Return is compounded.
legend-treynor = * Beta is 0.1 or less, so Treynor means little and is not ranked.
rows-hidden = { $count } more are in the workbook.

## The optimal portfolio

lead-sharpe = { $held } of { $total } { $total ->
    [one] stock
   *[other] stocks
  } made the cut.
lead-minrisk = The mix with the least risk holds { $held } of { $total }, whatever their returns.
lead-parity = All { $held } are held, so that each adds the same risk.
lead-equal = All { $held } are held in equal weights.
why-no-stock-beats-risk-free = no stock's average return beat the risk-free rate of { $rate } a year.
why-no-positive-beta-beats-risk-free = the papers' method takes only positive betas, and none of those beat the risk-free rate of { $rate } a year.
why-no-stock-passed = no stock passed the screen.
why-cap-cannot-be-met = with at most { $cap } in each, these stocks cannot add up to 100%.
why-no-capped-portfolio-beats-risk-free = with at most { $cap } in each stock, no mix beat the risk-free rate of { $rate } a year.
why-sector-cap-cannot-be-met = with at most { $sectorCap } in each sector, these stocks cannot add up to 100%.
why-no-allowed-portfolio-beats-risk-free = no mix within these limits adds up to 100% and beat the risk-free rate of { $rate } a year.
why-no-subset-found = my search for so few stocks within these limits ran out before it found any.
why-riskless-mix = a mix of these stocks seems to have no risk at all, which only shows that there are too few returns for this model.
no-portfolio = No portfolio: { $why }
paper-not-optimal = The papers' method is not optimal: its Sharpe is { $sharpe }, and the exact optimum's is { $exact }.
afterwards-complete = Held for the next 12 months, to { $month }: { $portfolio }, against { $market }'s { $index }.
afterwards-partial = Held afterwards, to { $date }, where the prices end: { $portfolio }, against { $market }'s { $index }.
afterwards-none = There are no later prices, so these weights are untested: a fit to the past always looks good. Backtest shows how such fits have fared.
range = 80% range for { $months }, from risk alone: { $low } to { $high }.
range-money = 80% range for these lots over { $months }: { $low } to { $high }. About one year in ten is worse.
range-money-none = These stocks have too few recent prices for a range in money.
range-table = 80% ranges for { $months }, from risk alone:
range-record = The 80% range for the next year held { $inside } of { $total } times: { $below } fell below it and { $above } above.
note-range = About one year in ten ends below an 80% range, and one in ten above. It comes from the realised risk (at least { $floor }), around the risk-free rate + beta × { $premium }. The past mean plays no part.
caution-stock = { $symbol } alone is { $weight }.
caution-sector = One sector, { $sector }, is { $share }.
caution-stock-and-sector = { $symbol } alone is { $weight }, and one sector, { $sector }, is { $share }.
caution-risk = Risk was really { $realised }, not { $model }: these stocks move together.
caution-few-returns = Only { $returns } returns for { $stocks } stocks: much of this fit is luck.
caution-small = { $count } of the { $total } holdings are under { $weight } each.
warn-unproven = These are the best { $top } that my search found. There are too many sets to prove that none is better.
stability = Stays: how often a stock was held again when the period's dates were drawn anew { $draws } times. { $count } of { $total } stayed in at least 80%. This tests the choice within the period, not the future.

## Lots

lots-title-abroad = { $capital } at the closes of { $date }
lots-title = { $capital } in whole lots, at the closes of { $date }
lots-differ = These lots are not the weights: { $misplaced } of the capital is elsewhere, and { $cash } stays in cash. Over the period they had a mean return of { $mean } a year, a risk of { $stdev } and a Sharpe of { $sharpe }.
warn-too-dear = One lot costs too much for its share of the capital: { $symbols }.
warn-old-close = No recent trade, so the price may be one that nobody can get: { $items }.
warn-close-passed-over = The latest close cannot be right ({ $items }), so the close before it is used. Check the price with your broker.
warn-close-doubtful = The latest close follows a move beyond the daily limit: { $items }. Check the price with your broker.
warn-large-position = Over a tenth of what the stock trades in a day, so hard to get at this price or to leave: { $items }.
note-lots = A lot is { $shares } shares, with a fee of { $fee }.
note-lots-some = A lot of { $symbols } is { $shares } shares.
legend-units = “Lots” counts { $items }.
item-unit = { $symbols } { $unit ->
    [shares] in single shares
    [ounces] in troy ounces of 31.1 g
   *[units] in coins or units
  }
warn-capital-currency = The capital is { $capital }, and not rupiah.
offer-in-rupiah = I meant { $capital }
warn-dollar-held = USD here is dollars held in cash, so all is measured in rupiah. For a result in dollars, use currency=USD.
note-lots-fee = The fee is { $fee }.

## Steps

steps-title = Steps: { $heading }
steps-estimates = 1. Estimate each stock from { $count } { $frequency } returns. Rf is { $rf } and the market's variance σm² is { $variance }. Figures here are per period.
steps-example = For { $symbol }: E(R) { $mean }, β { $beta }, σe² { $residual }.
steps-paper-residual = As in the papers, σe² here is var(R) + β²·σm², where the model has a minus.
steps-erb = 2. Rank by excess return to beta, ERB = (E(R) − Rf) / β.
steps-ci = 3. Down the ranking, Ci = σm²·ΣA / (1 + σm²·ΣB), with A = (E(R) − Rf)·β/σe² and B = β²/σe². A stock is in while its ERB is above its Ci. The last such Ci is the cut-off, C* = { $cutoff }.
steps-ci-paper = 3. For each stock alone, Ci = σm²·A / (1 + σm²·B), with A = (E(R) − Rf)·β/σe² and B = β²/σe². The largest is the cut-off, C* = { $cutoff }. A stock is in if its ERB is above that.
steps-z = 4. Zi = (E(R) − Rf − β·C*) / σe², and a weight is Zi / ΣZ.
steps-weight-example = { $symbol }: { $z } / { $total } = { $weight }
steps-negative-beta = ERB cannot rank a beta of zero or less. Such a stock is in when E(R) − Rf is above β·C*; those that are lead the table: { $symbols }.
steps-capped = The table shows the weights before your limits. The limited weights are solved afresh, not clipped from these.
steps-none = No stock gets a positive Zi, so there is no cut-off.
steps-normality = First, Lilliefors' test. D is the largest gap from a normal curve, and a stock passes when p is above 0.05.
steps-correlation = 1. Estimate each stock's mean and σ from { $count } { $frequency } returns. Rf is { $rf }, and the mean correlation of all pairs is ρ = { $rho }. Figures here are per period.
steps-ers = 2. Rank by excess return to standard deviation, ERS = (E(R) − Rf) / σ.
steps-ck = 3. Down the ranking, Ck = ρ / (1 − ρ + k·ρ) × the sum of the top k ERS. A stock is in while its ERS is above its Ck. The last such Ck is the cut-off, C* = { $cutoff }.
steps-z-correlation = 4. Zi = (ERS − C*) / ((1 − ρ)·σ), and a weight is Zi / ΣZ.
steps-covariance = 1. From { $count } { $frequency } returns, { $model ->
    [markowitz] take the covariance of every pair of stocks.
    [shrunk] take each pair's covariance as δ·βi·βj·σm² + (1 − δ) × the sample's, with δ = { $value }.
    [correlation] take each pair's covariance as ρ·σi·σj, with ρ = { $value }.
   *[index] take each pair's covariance as βi·βj·σm².
  } Of the { $total } stocks, these are the largest holdings, in %² per period:
steps-correlations = 2. A covariance divided by the two standard deviations is a correlation:
steps-solve = 3. With σp² = ΣΣ wi·wj·σij, find the weights, none negative and adding up to 1, { $goal ->
    [minrisk] that make σp least. Excel's Solver finds the same.
    [parity] at which wi·Σ wj·σij is the same for every stock.
   *[sharpe] that make (E(Rp) − Rf) / σp greatest. Excel's Solver finds the same.
  }
steps-solved = They give E(Rp) = { $mean } and σp = { $stdev } per period.

## Sharpe, Treynor and Jensen

ranked-by = Ranked by { $index }, per year, from mean returns.
ranking-verdict = { $best } came first. For their risk, { $count } of { $total } did better than { $market }.
growth-line = { $name }: { $total } in all.
verdict-total = { $name } { $outcome ->
    [ahead] beat { $market }: { $own } in all, against { $index }.
    [behind] lost to { $market }: { $own } in all, against { $index }.
   *[level] kept level with { $market }: { $own } in all.
  }
card-paid = { $paid ->
    [true] On average it earned more than the risk-free rate of { $rate } a year.
   *[other] On average it earned less than the risk-free rate of { $rate } a year, so its risk went unpaid.
  }
card-return = Mean return { $mean } a year at a risk of { $stdev }; { $total } in all{ $compound ->
    [none] .
   *[other] , or { $compound } a year compounded.
  } Beta { $beta }: { $stance ->
    [aggressive] aggressive, it swung more than the market.
    [defensive] defensive, it followed the market less than fully.
    [contrary] it tended to move against the market.
   *[neutral] it moved with the market.
  }
card-sharpe = Sharpe { $value }
card-sharpe-text = the return less the risk-free rate, for each unit of total risk. 95% interval { $low } to { $high }.
card-treynor = Treynor { $value }
card-treynor-text = the same excess return for each unit of market risk (beta).
card-treynor-unreliable = beta is 0.1 or less, so this means little.
card-jensen = Jensen { $value }
card-jensen-text = return a year beyond what its beta explains. { $verdict ->
    [luck] This could well be luck (t = { $t }).
    [real] Luck alone would seldom give this (t = { $t }).
   *[none] It is zero for the market itself.
  }
note-card = Sortino counts only the falls as risk. M² is the return at the market's risk, and the differential return is its lead over the market at equal risk. Drawdown is the largest fall from a peak between sample dates.
warn-own-life = { $symbol } has prices only from { $date }, so it is measured over its own life.
price-title = Closing prices to { $date }
price-close = { $close } on { $date }, { $change } on the day.
price-native = In its own currency, { $close } on { $date }.
price-gold = That is a troy ounce on the futures market, or { $gram } a gram. Bars in a shop cost more.
price-changes = A month: { $month }. This year: { $year }.
price-range = Over 12 months: from { $low } to { $high }.
price-yield = The dividends of 12 months are { $share } of the price.
note-price = These are daily closes, not live prices. The changes leave dividends out.

## The screen

funnel = { $tested } stocks → { $normal } normal → { $positive } positive on all three indices → { $held } held
funnel-untested = { $tested } stocks → { $positive } positive on all three indices → { $held } held
fell-not-normal = Returns not normal ({ $count }): { $symbols }.
fell-below-risk-free = Sharpe not positive ({ $count }): { $symbols }.
fell-negative-beta = Negative beta, so Treynor is negative ({ $count }): { $symbols }.
fell-negative-jensen = Jensen not positive ({ $count }): { $symbols }.
fell-below-cutoff = Below the cut-off ({ $count }): { $symbols }.
note-lilliefors = Normality is tested by Kolmogorov-Smirnov with Lilliefors' correction, at 5%.

## Regimes

regime-split = { $bull } bullish periods ({ $market } above { $threshold }) and { $bear } bearish.
regime-bull = Bullish
regime-bear = Bearish
regime-nothing-beats = { $regime }: no stock beat the risk-free rate, so there is no portfolio.
regime-fell-least = Those that fell least, per period: { $stocks }.
regime-crossed-bull = The bullish portfolio in bearish periods: { $mean } a period, Sharpe { $sharpe }.
regime-crossed-bear = The bearish portfolio in bullish periods: { $mean } a period, Sharpe { $sharpe }.
regime-hindsight = A regime is known only in hindsight, so nobody could have switched between these in time.
regime-dates = Bearish: { $dates }. All the others were bullish.

## Fundamentals

fundamental-lead = { $best } had the best Sharpe. { $count } of { $total } portfolios beat { $market } on it.
fundamental-ranks = Ranks among these and { $market } (1 is best; for risk, lowest):
fundamental-members = Members from { $date }, largest first:
note-formations = Portfolios are formed on the base date and each April from statements that were public by then, and weighted by market value where that is known. The choice of stocks still uses the whole period.
note-sat-out = Sat out { $factor } for lack of an input{ $factor ->
    [ROA] :
   *[other] {" "}or of positive equity:
  } { $symbols }.
note-no-eva = In the finance sector, and so without EVA: { $symbols }.
note-eva = EVA assumes that equity costs the { $name } + beta × { $premium }, and debt what was paid on it, or else that rate + { $spread }; tax is as reported, or else { $tax }. Statements in dollars are converted at the year's end. Jakarta's finance sector and negative equity have no EVA. Tiers can change with these assumptions.
warn-looks-ahead = The papers' method sorts once, on averages over the whole period. That looks ahead: nobody could have formed these portfolios.
warn-factor-lacking = No { $factor } portfolios: on { $date } fewer than three stocks had it.
warn-no-dollar = There is no { $symbol } rate, so firms that report in dollars have no EVA.
warn-no-shares = Most of these have no count of shares, or no prices to value them at, so each portfolio weighs its stocks equally and not by market value. Add a column headed Shares outstanding to change that.

## Comparisons

compare-title = Comparison
compare-changes = { $from } → { $to }. Came: { $came }. Went: { $went }.
compare-none = none
compare-stocks = { $grew } ended highest, and { $calmest } had the least risk.
differs-figure = What differs most is { $figure ->
    [return] the return
    [risk] the risk
    [beta] the beta
   *[sharpe] the Sharpe ratio
  }: { $firstValue } in { $first } against { $secondValue } in { $second }.
differs-holdings = What differs most is the holdings: { $first } and { $second } have { $shared } of their weight in common.
differs-no-portfolio = What stands out is that there is no portfolio at all in { $sides }.
differs-nothing = These give the same portfolio.

## Backtests

backtest-title = Backtest: { $heading }
backtest-lead = The model promised a Sharpe of { $promised } and delivered { $delivered }.
backtest-lead-risk = The model promised a risk of { $promised } and delivered { $delivered }.
backtest-luck = Its Sharpe differs from equal weights' by no more than luck (p { $p }).
backtest-real = Luck alone would seldom set its Sharpe so far from equal weights' (p { $p }), unless many rules were tried.
backtest-no-promise = The model never found a portfolio, so this held cash throughout.
backtest-how = Every { $months } months, the weights from the { $window } months before: { $count } times. “Equal” holds the same stocks in equal weights.
backtest-exact = The papers' method is not optimal: the exact optimum promised { $exact }.
note-backtest-fees = Fees are { $entry } going in and { $exit } coming out, and weights drift between rebalances. An index's members are those of each date. Turnover is the share replaced in a year.
note-backtest-equal-market = EW is equal again every month, at no cost. “Equal” drifts between rebalances and pays fees.
warn-members-missing = No prices for { $symbols }. Leaving them out probably flatters the result.
warn-stalled = Stopped trading while held, and kept at the last price, which flatters the result: { $symbols }.
warn-cash = On { $count } of { $total } dates there was no portfolio, so it held cash.
models-title = Seven rules: { $heading }
models-how = Every { $months } months, each rule chose from the { $window } months before: { $count } times, { $fees }.
legend-models = Figures are per year, and return is compounded. The promise is what a rule's own fit showed. A p above 0.05 means that its Sharpe is within luck of equal weights'.
verdict-luck = No rule's Sharpe ratio differed from equal weights' by more than luck.
verdict-better = In this period, these beat equal weights' Sharpe ratio by more than luck, which is no forecast: { $better }.
verdict-worse = No rule beat equal weights' Sharpe ratio by more than luck, and these trailed it by more: { $worse }.
verdict-both = In this period, by more than luck, these beat equal weights' Sharpe ratio: { $better }, and these trailed it: { $worse }.
warn-cash-rules = Of { $total } dates, some had no portfolio, so cash was held: { $items }.
item-cash = { $rule } on { $count }
note-models = The first four seek the best Sharpe ratio: by the single index, constant correlation, Markowitz's covariances, and those shrunk towards the index. Min risk and Parity use the single index's risk alone. Each p is from Jobson and Korkie's test, adjusted by Holm for six tests.

## Own portfolio

portfolio-title = My portfolio: { $period }
portfolio-lead = Sharpe { $own }, against { $market }'s { $index }.
portfolio-subject = This mix
portfolio-optimum = The model's mix of the same stocks, fitted with hindsight, had { $sharpe }.
portfolio-beats-model = Yours did better than the model's mix of the same stocks, which had { $sharpe }. The model sees only part of how stocks move together.
portfolio-no-optimum = The model has no mix of these stocks to set beside yours: { $why }
portfolio-value = Worth { $value } at the closes of { $date }.
note-constant-weights = Both portfolios keep their weights constant, without costs.
warn-rescaled = The measures are of the other holdings, rescaled to 100%.
warn-unvalued = Not in the value, for lack of a price: { $symbols }.
risk-title = Risk: { $heading }
risk-lead = The worst { $share } of { $frequency ->
    [daily] days
    [weekly] weeks
   *[monthly] months
  } were { $loss } or worse (VaR), and { $shortfall } on average (CVaR).
risk-worst = The worst { $frequency ->
    [daily] day was { $change }, on { $when }.
    [weekly] week was { $change }, to { $when }.
   *[monthly] month was { $change }, in { $when }.
  } None of these is a limit on what can be lost.
risk-yearly = Risk was { $risk } a year, against { $market }'s { $index }. The deepest fall was { $drawdown }.
risk-pair = The correlation of { $first } and { $second } was { $r }.
risk-pairs = { $first } and { $second } moved together most: a correlation of { $r }, against a mean of { $mean }.
risk-in-money = For these in money, give lots or add capital={ $amount }.
warn-thin-tail = Of { $returns } returns, only the worst { $count } lie behind the historical figures.
warn-capital-unused = The money is that of your lots, so capital= was not used.
note-risk-weights = The weights are kept constant, without costs.
note-risk-equal = With no amounts given, the stocks weigh the same, and the weights are kept constant.
note-tail = VaR is value at risk and CVaR is expected shortfall, both as losses. Historical takes the returns as they were. Normal fits a bell curve to them, which tends to understate rare losses.
note-tracking = Against { $market }, the tracking error was { $error } a year and the information ratio { $ratio }.

## Members

members-count = { $count } { $count ->
    [one] stock
   *[other] stocks
  }:
members-changes = Changes:
members-earlier-changes = { $count } earlier changes are in the workbook.
members-period = { $index }: { $start ->
    [unknown] already in it in { $from }, where my record starts
   *[known] joined in { $from }
  }; { $end ->
    [unknown] still in it in { $to }, where my record stops.
   *[known] in it until { $to }.
  }
members-gaps = I have no record for { $gaps }.
members-never = { $symbol } is in no index list on record.
note-members-always = { $index } here is the { $count } stocks that were in it throughout, as in the papers. That uses hindsight. To avoid it, add members=start.
note-members-any = { $index } here is the { $count } stocks that were in it at any time, some of which joined only later.
note-members-start = { $index } here is its { $count } members at the start.
note-members-end = { $index } here is its { $count } members at the end. That uses hindsight. To avoid it, add members=start.
note-record-ended = The record of { $index } ends on { $date }; its last list is taken to hold until the next review.
warn-review-overdue = The review of { $index } for { $month } is overdue in my record, which ends on { $date }. Its last list stands in, so the members may be out of date.
note-record-owner = A list of { $index } here was entered by this bot's owner.
note-record-reviews-only = The record of { $index } lacks stocks that were listed between its reviews.
departed-merged = { $symbol } merged into { $successor } on { $date }, and no longer trades.
departed-delisted = { $symbol } was delisted on { $date }.
note-record-hole = There is no record of { $index } from { $from } to { $to }; the nearest lists on record stand in.
note-record-inferred = Some of these { $index } lists are inferred from index data, not from announcements.
note-survivors = Delisted stocks are not in the exchange's list, which flatters the past.
note-listings-ended = The list of stocks ends on { $date }; later listings are missing.
warn-idle-removal = Nothing to remove, as it was not among the stocks: { $names }.

## Prices and periods

note-sample = { $count } { $frequency } returns from { $base }, { $price ->
    [close] without dividends
    [given] on the prices as given
   *[adjusted] dividends included
  }. { $origin ->
    [typed] Risk-free rate { $rate }, as given.
    [abroad] The { $name } was { $rate } on average.
   *[bank] BI rate { $rate } on average.
  }
rate-home = BI rate
rate-bill = 13-week US bill rate
rate-policy = policy rate
measured-in = In { $currency ->
    [IDR] rupiah
    [USD] US dollars
   *[other] { $currency }
  }{ $converted ->
    [true] {" "}at each day's exchange rate
   *[false] {""}
  }{ $market ->
    [none] .
   *[other] , against { $market }.
  }
item-name = { $symbol }: { $name }
item-name-gold = { $symbol }: { $name }, by the troy ounce
note-converted = A foreign price is its last close times the last exchange rate ({ $rates }), so its return and risk include the currency's. Taxes and currency spreads are left out.
after-fees = after fees
no-fees-abroad = with no fees abroad
note-no-foreign-fees = No fee is counted on what is foreign, since brokers differ too much. fees= sets one for everything.
warn-mixed-daily = These markets close at different hours, so daily returns understate beta and how the stocks move together.
warn-twin = { $symbol } here is { $company }, listed in Jakarta. For { $kind ->
    [gold] gold
   *[stock] { $name }
  }, type { $twin }.
warn-may-be-slip = { $symbol } is not listed in Jakarta, so this is the American { $name }. Did you mean { $meant }?
warn-file-currency = I took { $symbol } from your file to be in rupiah. If it is in dollars, add currency=USD.
warn-rate-move = An exchange rate looks wrong, and so may every figure converted by it: { $items }.
warn-rate-holes = No exchange rate for a stretch, so the one before stands in: { $items }.
warn-wild-move = More than doubled or halved in a day, so the prices may be wrong: { $items }.
note-unit-mended = Yahoo's prices changed their unit, as from pence to pounds, so I brought them to one: { $items }.
note-alpha-flattered = An index has no dividends, so alpha is flattered by about the market's yield.
note-equal-market = The market, EW, is the mean return of these stocks.
note-own-calendar = With no { $index } at hand, the trading days are those of the stocks.
note-blume = Betas in the model are Blume's: ⅔ of the estimate plus ⅓.
note-cap = No weight may exceed { $cap }.
caution-index-abroad = This model links stocks only through the index, which says little about foreign ones, so the Sharpe ratio is flattered. model=markowitz uses how they really moved together.
offer-markowitz = With Markowitz
warn-no-sector = I know no sector for { $symbols }, so the cap counts each as a sector of its own.
note-sector-cap = No sector may exceed { $cap }.
note-top = At most { $top } are held: the best such set, which need not be the largest weights without the limit.
note-model-correlation = Every pair of stocks is taken to have the mean correlation{ $value ->
    [none] .
   *[other] , { $value }.
  }
note-model-markowitz = Risk is from the sample's own covariances. Much of them is noise when stocks are many and returns are few.
note-model-shrunk = The sample's covariances are drawn towards the single index's, after Ledoit and Wolf{ $value ->
    [none] .
   *[other] , by a share of { $value }.
  }
note-goal-minrisk = Run forward on LQ45, IDX30 and JII from 2017 to 2025, least risk was calmer than equal weights, and nearly always earned less for its risk. Fitted on monthly returns, it ran at about 1.5 times its promised risk.
note-goal-parity = Risk parity ignores returns. A stock that a cap holds back adds less risk than the others.
note-goal-equal = Equal weights are fitted to nothing. The model only estimates their risk.
note-paper = The papers' method adds β²·σm² to each variance and takes the largest single Ci as C*. It sets the weights only; the figures use the right variances.
note-bad-ticks = Dropped as bad ticks: { $ticks }.
note-split-applied = A split on Yahoo's list was missing from its prices, so I applied it: { $items }.
note-dividend-added = A dividend on Yahoo's list was missing from its adjusted prices, so I added it: { $items }.
note-dividend-large = Adjusted prices overstate the return from so large a dividend: { $items }.
note-one-column = One price column only, so dividends may be missing: { $symbols }.
note-carried = No price on the last day, so an earlier one stands in: { $symbols }.
note-period-of-files = The period is that of your files.
warn-rates-hole = The { $name } is missing between { $from } and { $to }, so the earlier rate stands in. To give your own, add rf=4%.
note-rates-ended = The { $name } is known to { $date }; the last rate stands in after that.
left-out-no-data = Left out, no prices: { $symbols }.
left-out-late-listing = Left out, listed or priced too late: { $symbols }.
left-out-not-trading = Left out, the price stands still or ends early (suspended, or missing from the data): { $symbols }.
left-out-price-jump = Left out, the price jumps further than the exchange allows (a missed split?): { $symbols }.
left-out-illiquid = Left out, trades less than liquid= asks: { $symbols }.
warn-unknown-symbols = I know no stock called { $symbols }, and found no prices for it.
warn-cut-start = The prices do not reach back that far, so this starts from { $date }.
warn-cut-end = The prices end on { $date }, so the period is cut there.
warn-calendar-gap = The market has no prices between { $from } and { $to }, so one return spans that gap.
warn-carried = Prices end well before the period does, and the last one stands in: { $symbols }.
warn-holes = No prices for a stretch, so the one before stands in and risk and beta are off: { $items }.
warn-beyond-limit = A move beyond the exchange's daily limit, so the prices may be wrong: { $items }.
warn-adjusted-step = The adjusted price leaps where the close does not, and no dividend explains it, so the return may be wrong: { $items }.
warn-market-move = The market's price looks wrong: { $items }. Do not trust beta, Treynor, Jensen or any weights here.
warn-thin = Hardly traded, so its risk and beta look lower than they are: { $items }.
warn-no-volume = liquid= cannot be applied without daily volumes, so these stay in: { $symbols }.
item-on = { $symbol } on { $date }
item-since = { $symbol } since { $date }
item-change = { $symbol } { $change } on { $date }
item-dividend = { $symbol } on { $date } ({ $share } of the price)
item-between = { $symbol } from { $from } to { $to }
item-traded = { $symbol } ({ $value } a day)
item-unchanged = { $symbol } (unchanged on { $share } of days)
item-position = { $symbol } { $value } against { $traded }
warn-large-move = More than doubled or halved between two rows, and kept as it is; check for a split: { $symbols }.
warn-file-passed-over = Your file covers little of this period, so Yahoo's prices are used for { $symbols }. source=files insists on the file.
warn-old-copy = Yahoo is failing, so this uses my copy from { $date } for { $symbols }.
warn-withdrawn = Yahoo no longer serves { $symbols }; this uses my copy from { $date }.

## Suggestions

offer-cap = At most { $cap } each
offer-sector-cap = At most { $cap } in a sector
offer-top = Only the best { $top }
offer-no-top = Any number of stocks
offer-no-caps = Without the caps
offer-minrisk = The least risk instead
offer-rule = Model: { $rule }
offer-wider = Add { $index }, with a cap
offer-leave-out = Without { $symbols }
offer-without-doubtful = Without { $symbols }
offer-liquid = Only well-traded stocks
offer-other-market = Against another market
offer-refit = Best fit for { $capital }
offer-more-returns = Use more returns
offer-including = A period with { $symbol }
offer-meant = { $meant } for { $typed }
offer-retry = Try again
offer-without = Go on without them
offer-demo = Try it on DEMO
