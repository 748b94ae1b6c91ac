## Sheet names: at most 22 characters, none of \ / ? * [ ] : '

book-sheet-summary = Summary
book-sheet-portfolio = Portfolio
book-sheet-cutoff = Cut-off
book-sheet-screen = Screen
book-sheet-estimates = Estimates
book-sheet-market = Market
book-sheet-returns = Returns
book-sheet-prices = Prices
book-sheet-periods = Periods
book-sheet-track-returns = Portfolio returns
book-sheet-growth = Growth
book-sheet-rebalances = Rebalances
book-sheet-members = Members
book-sheet-changes = Changes
book-sheet-spells = Memberships
book-sheet-sample = Sample
book-sheet-correlation = Correlation
book-sheet-covariance = Covariance
book-company = Company
book-sector = Sector
book-status = Status
book-others = Others
book-capital = Capital
book-promised-risk = Promised risk
book-selected = { $reason ->
    [no-data] Left out: no prices
    [late-listing] Left out: listed or priced too late
    [not-trading] Left out: not trading throughout
    [price-jump] Left out: the price jumps too far
    [illiquid] Left out: trades too little
   *[none] In the sample
  }

## Headings and labels

book-warnings = Warnings
book-left-out = Stocks left out
book-about = About this workbook
book-date = Date
book-total = Total
book-annual-rate = Rf per year
book-periods = Periods in a year
book-risk-free = Risk-free rate, Rf
book-market-mean = Mean market return, E(Rm)
book-market-variance = Market variance, σm²
book-market-stdev = Market standard deviation, σm
book-mean = Mean return E(R)
book-mean-return = Mean return
book-compounded = Compounded return
book-variance = Variance σ²
book-stdev = Standard deviation σ
book-beta = Beta
book-alpha = Alpha
book-residual = Residual variance σe²
book-blume-beta = Blume's beta
book-paper-residual = σe² as in the papers
book-realised-risk = Realised risk
book-sharpe = Sharpe
book-treynor = Treynor
book-jensen = Jensen
book-jensen-t = Jensen's t
book-jensen-p = Jensen's p
book-sharpe-low = Sharpe, 95% low
book-sharpe-high = Sharpe, 95% high
book-sortino = Sortino
book-m2 = M²
book-differential = Differential return
book-drawdown = Largest drawdown
book-total-return = Total return
book-uncapped = Weight before the limits
book-capped = Weight within the limits
book-held = Makes the cut (1/0)
book-takes-part = Takes part (1/0)
book-normal = Normal (1/0)
book-passes = Passes (1/0)
book-regime = Regime
book-tier = Tier
book-sat-out = sat out
book-eligible = Eligible stocks
book-promised = Model's Sharpe per year
book-cash = Cash
book-index = Index
book-came = Came
book-went = Went
book-from = From
book-to = To

## What recomputes

book-live = This workbook is live. Change a price or a rate on the Prices sheet, and the returns, estimates and all that is worked from them follow.
book-values = This workbook holds values, not formulas: nothing in it recomputes.
book-fixed-summary = On this sheet the sentences, any lots and the list of stocks stay as they are. Where the weights recompute, a stock that comes in counts under Others, and shows on the Cut-off sheet.
book-fixed-order = The rows of the cut-off table keep their order and the line stays where it is, so after a change ΣAi, ΣBi and Ci may be out of rank. C*, Zi and the weights do not depend on the order, and stay exact.
book-fixed-order-paper = The rows of the cut-off table keep their order and the line stays where it is. Ci, C*, Zi and the weights do not depend on the order.
book-fixed-weights = The weights are values and do not recompute. The portfolio's figures are formulas over them.
book-fixed-cap = The weights within the limits are values and do not recompute. The portfolio's figures are formulas over them.
book-fixed-ranking = The ranking table keeps its stocks and the order of its rows. No formula depends on that order, and they hold while ρ is above zero.
book-fixed-matrices = The matrices are values, since so many formulas would be slow to recompute.
book-risk-live = The value at risk and the normal expected shortfall are formulas over the portfolio's returns. All else is values.
book-fixed-normality = The normality test (D, p and its verdict) is values and does not recompute. The test of the three indices does.
book-too-large = Stocks × returns come to { $size }. Above { $limit } a workbook has no formulas and no sheet of the stocks' returns. Fewer stocks, a shorter period or freq=monthly make it smaller.
book-far-too-large = Stocks × returns come to { $size }. Above { $limit } a workbook has no formulas and no sheets of the stocks' prices and returns. Fewer stocks, a shorter period or freq=monthly make it smaller.

## Under the tables

book-note-estimates = Per period, from { $count } { $frequency } returns. Variances divide by n − 1, and σe² = σ² − β²·σm².
book-note-terms = Per period. ERB = (E(R) − Rf) / β; Ai = (E(R) − Rf)·β / σe²; Bi = β² / σe².
book-note-ci = Ci = σm²·ΣAi / (1 + σm²·ΣBi), summed down the ranking. C* is the same over the stocks that make the cut, which are those above the line.
book-note-ci-paper = As in the papers, σe² = σ² + β²·σm², Ci = σm²·Ai / (1 + σm²·Bi) for each stock alone, and C* is the largest Ci. Only positive betas take part. The stocks above the line make the cut.
book-note-z = Zi = (E(R) − Rf − β·C*) / σe² where that is positive, and a weight is Zi / ΣZ.
book-note-negative-beta = ERB cannot rank a beta of zero or less. Such a stock is in when E(R) − Rf is above β·C*; those that are lead the table, and the others follow the ranking.
book-note-gap = g(C) = C − σm²·Σ β·max(0, E(R) − Rf − β·C) / σe² rises with C and is zero at C*. So a stock makes the cut when β·g(ERB) is positive, wherever its row stands.
book-note-capped = The table works out the weights before the limits. Those within them are solved afresh, not clipped from these.
book-note-correlation = ERS = (E(R) − Rf) / σ, and k is its rank. Ck = ρ / (1 − ρ + k·ρ) × ΣERS, and C* is the largest Ck. Zi = (ERS − C*) / ((1 − ρ)·σ) where that is positive. ρ stands under the matrix on the Correlation sheet.
book-note-covariance = { $model ->
    [shrunk] Off the diagonal, each covariance is δ·βi·βj·σm² + (1 − δ) × the sample's. δ is { $value }, and does not recompute.
   *[markowitz] Each covariance is the correlation × the two standard deviations, per period and over T − 1.
  }
book-note-sample = Of { $total } stocks, { $out } were left out, which leaves a sample of { $kept }.
book-note-eva = EVA = NOPAT − WACC × capital. NOPAT is operating income after tax, and capital is debt plus equity. With method=paper these are means over the years.
book-note-portfolio = Risk is the model's: { $model ->
    [correlation] √(ρ·(Σ w·σ)² + (1 − ρ)·Σ w²·σ²).
    [markowitz] √(ΣΣ wi·wj·σij), which equals the realised risk.
    [shrunk] √(δ × the single index's variance + (1 − δ) × the realised variance).
   *[index] √(βp²·σm² + Σ w²·σe²).
  } Realised risk is the standard deviation of the portfolio's own returns. For a year, return, Treynor and Jensen are multiplied by the number of periods, and risk and Sharpe by its square root.
book-note-indices = To pass, a stock's Sharpe, Treynor and Jensen must all be positive. They are per period.
book-note-normality = Its returns must also be normal: p above 0.05 in the Kolmogorov-Smirnov test with Lilliefors' correction. D, p and the verdict are values, and do not recompute.
book-note-treynor = Beta is 0.1 or less, so Treynor means little: { $names }.
