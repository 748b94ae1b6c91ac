## On every kind of chart

chart-from-files = From your files: { $symbols }.
chart-portfolio = Portfolio
chart-return = Mean return
chart-risk = Risk
chart-total = Total
chart-compounded = Compound/yr
chart-per-year = Figures are per year, and of the past. Return is the mean, not compounded.
chart-no-portfolio = There is no portfolio, so only the stocks are shown.
chart-none-for = No portfolio for: { $names }.

## Weights

chart-weights-title = Optimal weights
chart-weights-caption = Each bar is a stock's share of the portfolio. The weights were chosen knowing how the period turned out.
chart-held-count = Stocks held: { $held } of { $total }. Fitted with hindsight.
chart-the-rest = { $count } others

## Growth

chart-growth-title = Growth against { $market }
chart-growth-alone = Growth of { $market }
chart-axis-growth = Value, starting from 100 (log scale)
chart-stock-growth-caption = What 100 at the start grew to; the dashed line is { $market }. On this scale, equal slopes are equal rates of growth.
chart-best-only = The top { $count } of { $total } stocks by { $index }
chart-fitted = Fitted
chart-afterwards = Afterwards
chart-held-until = Fitted with hindsight, then held unchanged to { $date }.
chart-untested = Fitted with hindsight. There are no later prices to test it on.
chart-fitted-caption = Left of the upright line the weights were fitted with hindsight, so they are bound to look good. The shaded part is the real test: the same holdings afterwards, against { $market }.
chart-untested-caption = What 100 grew to, against { $market }. The weights were fitted to this same period, so they are bound to look good.

## Risk and return

chart-axis-return = Mean return a year, in the period
chart-axis-risk = Risk a year (standard deviation)
chart-axis-beta = Beta against { $market }
chart-held = Held
chart-not-held = Not held
chart-risk-free = Rf: risk-free, { $rate }
chart-off-scale = Triangles at the edge point to stocks off the scale ({ $count }).
chart-blume = Betas have Blume's adjustment, as in the model.
chart-frontier-title = Capital market line and frontier
chart-frontier = Efficient frontier
chart-line-portfolio = Line through the portfolio
chart-line-market = Line through { $market }
chart-frontier-screened = The frontier is of the { $count } stocks that passed the screen.
chart-frontier-capped = The frontier has at most { $cap } in each stock.
chart-frontier-caption = Up and to the left was better. The curve is the highest return that the model found at each risk, with hindsight. A straight line's slope is a Sharpe ratio, and the steepest line from Rf touches the curve at the exact optimum.
chart-frontier-other-caption = Up and to the left was better. The curve is the highest return that the model found at each risk, with hindsight and any number of stocks. A straight line's slope is a Sharpe ratio.
chart-stocks-caption = Up and to the left was better. A stock above the dashed line had a higher Sharpe ratio than { $market }.
chart-security-title = Security market line
chart-security-line = Return that beta explains
chart-security-caption = The dashed line runs from the risk-free rate through { $market }. A dot above it earned more than its beta explains, and the gap is Jensen's alpha.

## Regimes

chart-regimes-title = Bullish and bearish periods
chart-regimes-caption = The line is { $market }: pale blue periods were bullish, and darker orange ones bearish. Which was which is known only in hindsight.
chart-regimes-rule = Bullish: { $market }'s { $frequency } return was above { $threshold }.
chart-bull = Bullish
chart-bear = Bearish
chart-bull-periods = Bullish: { $count } periods
chart-bear-periods = Bearish: { $count } periods
chart-regime-weights-title = Optimal weights in each regime
chart-regime-weights-caption = Each column is the optimum of that regime's periods alone, on its own scale. A dash means that the stock is not held.

## Fundamentals

chart-tiers-title = Portfolios by ROA, ROE and EVA
chart-tiers-caption = The stocks are split into thirds by each measure and weighted by market value where that is known. Sharpe is the excess return for each unit of risk; the last row is { $market }.
chart-tier-growth-caption = What 100 grew to in the high, medium and low third of each measure. The panels share one scale, and the dashed line is { $market }.

## Comparisons

chart-compare-title = Optimal portfolios compared
chart-compare-caption = Each side's optimum, with { $market } over the same period in grey below it. All were fitted with hindsight, and their risk is the model's.
chart-compare-weights-caption = Each column is one side's optimum, on the same scale. A dash means that the stock is not held.

## Backtests

chart-backtest-title = Backtest, { $fees }
chart-backtest-caption = Above: what 100 grew to by following the model with only what was known at the time, beside equal weights and { $market }. Below: how far each stood under its earlier peak.
chart-models-title = Promised and delivered
chart-models-caption = Each rule chose its weights with only what was known at the time. Light bars are what its fits showed, and dark bars are what followed, { $fees }.
chart-models-sharpe = Sharpe ratio, per year
chart-models-risk = Risk, per year
chart-promised = Promised
chart-delivered = Delivered
chart-correlations-title = Correlations
chart-correlations-caption = Stocks that move together spread risk less. Correlations tend to rise when the market falls.
chart-correlations-legend = Orange: moved together, up to 1. Blue: moved apart, down to −1.
chart-shares-title = Where the risk came from
chart-shares-caption = Each holding's weight, beside its share of the portfolio's variance over the period.
chart-riskiest = The { $count } of { $total } with the largest shares of the risk.
chart-axis-drawdown = Drawdown: the fall from the peak
chart-model = Model
chart-equal = Equal weight

## Own portfolio

chart-mine = Mine
chart-optimum = Model
chart-own-weights-title = My portfolio's weights
chart-own-weights-caption = Your weights and, where there is one, the model's mix of the same stocks. That was fitted to this period, and is no forecast.
chart-own-growth-caption = What 100 grew to with the weights kept constant, without costs. The dashed line is { $market }.
chart-optimum-hindsight = The model's mix is of the same stocks, fitted with hindsight.
chart-no-optimum = The model has no mix of these stocks in this period.
