## Digests and alerts

schedule-terminal = The terminal sends nothing by itself: only the Telegram bot does.
digest-own = your holdings
digest-ask = How often would you like a summary of { $subject }?
digest-choice-daily = Daily
digest-choice-weekly = Weekly
digest-choice-monthly = Monthly
digest-choice-now = Just now
digest-on = A digest of { $subject } comes after the close { $every ->
    [daily] on every trading day
    [monthly] at each month's end
    *[weekly] every Friday
    }, at about 17:00 WIB.
digest-off = No more digests will be sent. /digest starts them again.
digest-ended = Your digest has stopped, for this reason. /digest starts another.
digest-needs-stocks = This chat has no holdings, so name an index, a list or some stocks.
digest-change = Your stocks, with dividends and fees: { $change }.
digest-mean = Average change in price: { $change }.
digest-value = Your holdings are worth { $value }.
digest-up = Rose most: { $movers }
digest-down = Fell most: { $movers }
digest-dividends = Dividends, estimated before tax: { $list }
digest-per-share = Went ex-dividend, per share: { $list }
digest-drift = Furthest from your target: { $symbol }, { $weight } against { $target }.
digest-doubtful = A close of { $symbols } looks wrong, so no change that rests on it is shown.
alert-condition = { $kind ->
    [below] { $symbol } closes below { $level }
    [above] { $symbol } closes above { $level }
    [move] { $symbol } moves { $level } in a day
    *[drift] A weight is { $level } off its target
    }
alert-set = I will tell you once, after that day's close. Prices are not watched during the day.
alert-latest = The last close was { $close }, on { $date }{ $past ->
    [true] , which is already past that price.
    *[false] .
    }
alert-abroad = This is { $name } ({ $symbol }). I look at its closes once each weekday, after Jakarta's close, so a message can come hours later.
alert-gold = That level is for a troy ounce on the futures market, and is { $gram } a gram.
alert-level-far = No alert was set: { $quote } is over ten times from { $symbol }'s close of { $close }. Give the price of one unit, with Rp before it if it is in rupiah.
alert-how = No alerts are set. One can wait for a price, a day's move, or a drift from your target:
alert-usage = I could not read “{ $quote }” as an alert. Try /alert BBCA < 8000, /alert BBCA 5% or /alert drift 5%.
alert-no-target = A drift is measured from a target, and you have none yet. Set one with /rebalance.
alert-passed = 🔔 { $symbol } closed at { $close } on { $date }, { $kind ->
    [below] below
    *[above] above
    } your { $level }.
alert-moved = 🔔 { $symbol } moved { $change } on { $date }, and closed at { $close }.
alert-drifted = 🔔 { $symbol } was { $weight } of your holdings on { $date }, against your target of { $target }.
alert-once = Each alert is sent once. /alert shows those that are left.
alerts-title = Alerts
alerts-remove = To remove one:
alerts-removed = Alerts removed: { $count }.
alerts-too-many = A chat can have { $most } alerts. Remove one first.
