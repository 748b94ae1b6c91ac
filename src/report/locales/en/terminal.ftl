## The terminal

terminal-usage =
    Usage: bobot [options] ["/command …"]
    With no command it opens a prompt. Try: bobot "/optimal LQ45 2020-2023"
    {""}
    --json             print the result as one JSON object
    --prices PATH      a file or folder of prices, in place of Yahoo; may be repeated
    --statements FILE  a table of financial statements
    --restore FILE     read back a backup that /forget wrote
    --lang en|id       the language of replies
    --out DIR          also write the charts and the workbook there
    --version, --help
    {""}
    bobot serve [--port N]         serve the page to explore on, at 127.0.0.1
    bobot poll [--remove-webhook]  serve the bot of BOT_TOKEN from this computer
    bobot doctor                   check the token, the webhook and Yahoo
    {""}
    bobot /help lists the commands.
terminal-prompt = Type a command, a button's number, or “exit”.
terminal-no-button = There is no button { $number }.
terminal-wrote = Wrote { $path }
terminal-bad-flag = I don't know the flag “{ $quote }”. Did you mean { $meant }?
terminal-flag-value = { $flag } needs a value, such as { $example }.
terminal-no-command = --json needs a command, such as "/optimal LQ45 2020-2023".
terminal-no-path = I cannot open this ({ $cause }). Check the path.
terminal-no-write = I cannot write there ({ $cause }). Choose another folder with --out.
terminal-no-store = I cannot use { $path } ({ $cause }), where your settings and lists are kept, so nothing was changed. Make it writable, or set BOBOT_HOME to another folder.
terminal-empty-folder = This folder has no CSV, Excel or OpenDocument files.
terminal-files-unread = I cannot read these files of the folder, and passed over them: { $names }. Save them as CSV or .xlsx.
terminal-unnamed = The file does not say whose prices it holds. Rename it after its ticker, such as BBCA.csv, or pass it as --prices BBCA=PATH.
terminal-offline = Yahoo cannot be reached, so this runs on DEMO, a simulated market. For real stocks without Yahoo, use --prices.
serve-offer = To explore this on a page in your browser: npm run serve
serve-started = Open that address in a browser on this computer. Press Ctrl+C to stop.
serve-no-port = I cannot use port { $port } ({ $cause }). Choose another with --port, or leave it out.
poll-no-token = Set BOT_TOKEN to the token that @BotFather gave you.
poll-bad-token = Telegram refused BOT_TOKEN. Copy it again from @BotFather.
poll-no-telegram = Telegram cannot be reached. Check your connection, then try again.
poll-webhook-set = This bot already gets its updates at { $url }, and polling would take them away. To do that, add --remove-webhook; npm run deploy sets it again.
poll-started = Serving @{ $name }. Press Ctrl+C to stop.
poll-conflict = Another program, or a webhook, has taken this bot's updates. Stop it, then try again.
doctor-token = The token is @{ $name }'s.
doctor-inline-off = Inline mode is off. Send /setinline and /setinlinefeedback to @BotFather.
doctor-webhook = The webhook is { $url }, with { $pending } updates waiting.
doctor-no-webhook = No webhook is set, so the bot answers only while “bobot poll” runs. For Cloudflare, run npm run deploy.
doctor-webhook-error = Telegram could not deliver to the webhook: “{ $error }”. Run npm run deploy again, which renews its address and secret.
doctor-webhook-updates = The webhook does not get { $updates }. Run npm run deploy again.
doctor-yahoo = Yahoo answers, with IHSG up to { $date }.
doctor-yahoo-stalled = Yahoo answers, but has no IHSG prices for the last three weeks. Earlier periods work; for later ones, use --prices.
doctor-yahoo-throttled = Yahoo is refusing this computer (429). Wait a while, or set YAHOO_USER_AGENT to another value; --prices works without it.
doctor-yahoo-failed = Yahoo gave no usable answer ({ $cause }). Check your connection; --prices and DEMO work without it.
doctor-tables = The BI rate is known to { $rates }, and the listings to { $listings }.
doctor-index = { $index } is known to { $date }, and holds until its review of { $month }.
doctor-index-overdue = { $index } is known to { $date }, and its review of { $month } is overdue. Renew it with /setindex.
check-passed = The Worker fetched { $fetched } stocks from Yahoo and drew a chart.
check-price = Yahoo does not answer the Worker ({ $cause }), so only DEMO and uploaded files work. Set YAHOO_USER_AGENT to another value in Cloudflare's dashboard and run “bobot doctor”, or serve the bot from this computer with “bobot poll --remove-webhook”.
check-index = Yahoo answers the Worker, but a whole index could not be fetched ({ $cause }). Run “bobot doctor” in a few minutes. If it stays so, “npx wrangler tail” shows why: a 429 is Yahoo's limit, and “network” may be the plan's, which the paid plan lifts.
check-chart = The Worker fetches prices, but could not draw a chart ({ $cause }). “npx wrangler tail” shows why. Meanwhile, “bobot poll --remove-webhook” serves the bot from this computer.
check-crashed = The Worker broke off its check (HTTP { $status }), perhaps at the plan's limit on CPU or memory. “npx wrangler tail” shows which. The paid plan or “bobot poll --remove-webhook” avoids the first, and a lower MAX_SYMBOLS the second.
check-outdated = { $url } refused the check (HTTP { $status }), so it runs an older version or has another bot's token. Run npm run deploy again.
check-unreachable = { $url } cannot be reached from this computer. A new address can take a few minutes to work; then run “bobot doctor”.

## Deploying

deploy-ask-token = Bot token from @BotFather:
deploy-ask-owners = Your Telegram user id, to renew index lists from the chat (the bot tells you it on /setindex; Enter skips, or keeps the last):
deploy-bad-owners = ADMIN_IDS must be Telegram user ids: numbers, split by commas. Nothing was deployed.
deploy-no-login = You are not logged in to Cloudflare. Run “npx wrangler login”, or set CLOUDFLARE_API_TOKEN, then try again.
deploy-failed = Wrangler could not deploy; its message is above. Telegram was not changed. Fix that, then run this again.
deploy-declined = Nothing was deployed, because wrangler's question was answered with no. Run this again and answer yes: variables set in the dashboard are kept.
deploy-checking = Checking that the Worker can fetch prices and draw a chart…
deploy-check-failed = The Worker is uploaded to { $url }, but it failed its check. { $cause }
deploy-no-address = The Worker is deployed, but has no public address. Turn on workers.dev for it, or set WORKER_URL, then run this again.
deploy-bad-secret = WEBHOOK_SECRET may hold only letters, digits, _ and -, up to 256 of them. Leave it unset to have one made.
deploy-telegram-failed = The Worker is deployed, but Telegram said: “{ $error }”. A new address can take a few minutes to work; run this again.
deploy-dry-run = The Worker builds. Nothing was deployed.
deploy-done =
    @{ $name } is live at { $url }.
    {""}
    Only BotFather can do the rest. Send it:
    /setinline          and choose @{ $name }, with a hint such as “BBCA 2023”
    /setinlinefeedback  and choose Enabled, so that inline cards fill themselves in
    /mybots             then Bot Settings and Configure Mini App, with { $url }/app/, so that groups can open the page
