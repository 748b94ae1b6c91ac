## Commands, as in the help and Telegram's menu

about-optimal = Which weights were best?
about-sharpe = How did these stocks do for their risk?
about-price = What was the latest close?
about-treynor = Stocks ranked by Treynor's index
about-jensen = Stocks ranked by Jensen's alpha
about-rvol = Stocks ranked by reward to volatility (Treynor)
about-backtest = Would following the model have worked?
about-models = Which of seven rules kept its promise?
about-portfolio = How did my own holdings do?
about-risk = How bad was a bad month, and why?
about-compare = Periods, indices or rules side by side
about-screen = Normality test and three indices, then weights
about-regime = What was best in bullish and bearish periods?
about-fundamental = High, medium and low ROA, ROE and EVA
about-members = Who was in an index, and when?
about-app = A page on which to drag the period, rule and limits
about-save = Save a list of stocks
about-lists = Saved lists and files
about-settings = Language, default period and fees
about-forget = Delete all that this chat has stored
about-help = How to use Bobot

## Help

start-pitch = I find the weights that gave Indonesian stocks their best return for the risk, by the single-index model, and show what happened next.
start-pick = Pick some stocks to begin.
help-shape = Type a command, stocks, a period and options in any order, or just ask in your own words:
help-rankings = /treynor, /jensen and /rvol rank by their own index.
help-inline = In any chat:
help-no-topic = I have no help on “{ $quote }”, so here is the overview.
define-sharpe = The Sharpe ratio is the return beyond the risk-free rate, divided by the risk. Below zero, the stock earned less than that rate.
define-treynor = Treynor's index is the return beyond the risk-free rate, divided by beta.
define-jensen = Jensen's alpha is the return beyond what a stock's beta would explain.
define-beta = Beta is how far a stock tended to move when the market moved by 1%. Above 1 it swung more than the market, and below 1 less.
define-risk = Value at risk (VaR) is the loss that only the worst 5% of periods passed. A correlation near 1 means that two stocks moved together.
define-optimal = The single-index model takes stocks to move together only through the market. It ranks them by excess return to beta, and holds those above a cut-off.
remark-no-advice = Bobot does not recommend stocks. It can show what happened in the past, which is no forecast:
remark-forecast = Nobody knows a future price, and I do not guess. I can show what happened in the past:
remark-unsupported = Sorry, I have no data for that. I work with the prices of stocks, indices, gold and coins, and can show these:
remark-abroad = Name them by their symbols: AAPL for an American stock, 1155.KL for another exchange's, BTC for bitcoin and XAU for gold. For example:
remark-alert = I can send one message when a close passes that price. Nothing is set until you choose it:
remark-thanks = You are welcome. Ask about any stock or index whenever you like.
passed-over = I passed over { $words }.
topic-typing = Stocks, periods
topic-options = Options
topic-files = Your own files
help-typing =
    Stocks: BBCA TLKM, an index (LQ45, JII … /members lists all), a sector (energy, finance …), IDX for the whole exchange, or a saved list. They mix, and -GOTO takes one out.
    Abroad: AAPL, US:META, 1155.KL, XAU for gold, BTC. A mixed set is measured in rupiah.
    Periods: 2023, 2020-2023, feb 2020 - dec 2021, 26/02/2020 to 24/07/2020, 3y, 18m, ytd, since 2020. The default is 3y.
    Amounts: 4.5%, 500jt, 1,5 miliar, Rp500.000.000.
    DEMO is a simulated market to practise on.
help-files =
    Send a CSV, Excel or OpenDocument file of prices or statements, with a command as its caption or after it. Exports from Yahoo, yfinance, Investing.com and Google Finance work as they are, as does a table with a column for each stock.
    With no stocks or period typed, I use the file's. What it lacks, IHSG included, comes from Yahoo.
    A file may be 5 MB, and a chat holds 20 MB. Files stay in this chat; /lists shows them.
option-freq = how often returns are measured
option-price = with dividends, or without
option-rf = a yearly risk-free rate, in place of the market's own
option-market = what beta is measured against
option-currency = the currency and market to measure in
option-members = which of an index's members count
option-model = how stocks are taken to move together
option-goal = best Sharpe, least risk, equal risk or equal weights
option-method = the exact optimum, or the papers' variant
option-max = the largest weight for one stock
option-maxsector = the largest weight for one sector
option-top = the most stocks to hold
option-resample = draws to see how often each holding stays
option-level = the confidence of the value at risk
option-beta = as estimated, or drawn towards 1
option-capital = turn the weights into whole lots
option-fees = going in, and coming out
option-window = months of history behind each backtest choice
option-rebalance = months between a backtest's choices
option-split = bullish is above the market's mean, or above zero
option-normal = whether /screen tests normality
option-premium = the equity premium, in the year's range and in EVA
option-liquid = leave out stocks that trade less than this a day
option-source = insist on your files, or ignore them
