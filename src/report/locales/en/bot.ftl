## Choosing by buttons

or-type = Or type:
or-add = Or add to the command:
capital-example = capital=75jt
pick-stocks = Which stocks?
pick-sector = Which sector?
pick-period = { $stocks }: over which period?
pick-capital = How much capital?
pick-other-side = Compare it with what?
pick-holdings = Give each stock with its share or its lots:
period-years = { $years } { $years ->
    [one] year
   *[other] years
  }
period-ytd = This year
button-chart = Chart
button-steps = Steps
button-excel = Excel
button-lots = Lots
button-backtest = Backtest
button-optimal = Best weights
button-models = Seven rules
button-risk = Risk
button-sure = How sure?
button-rules = Other rules
button-more = More…
button-page = Explore
button-all = Show all
button-sharpe = Performance
more-for = More for
button-period = Another period
button-sectors = Sectors…
button-indices = More indices…
pick-index = Which index?
legend-overdue = * I lack its latest review, so its last list on record stands in.
button-help = Help
button-show = Show
button-forgotten = What this button stood for is no longer stored. Please type the command again.
button-not-yours = Only the sender can fill in this card.
offer-undo = Undo

## Work in progress

progress = Fetching data from Yahoo…
progress-count = Fetching data from Yahoo: { $done } of { $total }…
progress-done = The data is in. Here it comes.
workbook-caption = The worked tables.
inline-waiting = Working it out… If nothing appears, tap Show.
inline-hint = Type a ticker, such as BBCA
inline-too-long = Too many long queries today: ask me in our chat

## Lists and settings

save-how = /save takes a name, then the stocks.
save-default-name = mylist
save-name-long = A list's name can have at most { $most } characters.
save-name-taken = “{ $quote }” already means something else, such as a stock or an index, so it cannot name a list. Put another name first.
save-too-many = A chat can keep { $most } lists. Delete one first, with /forget and its name.
saved = Saved “{ $name }” ({ $count }): { $symbols }.
saved-unlisted = Not in my list of the exchange, so check the spelling: { $symbols }.
saved-american = Not listed in Jakarta, so I saved the American stock: { $symbols }.
saved-replaced = It used to be: { $symbols }.
lists-none = Nothing is saved yet. Send a CSV or Excel file, or save a list:
lists-lists = Lists:
lists-files = Files:
lists-older = … and { $count } older ones.
lists-statements = statements
lists-unnamed = waiting for its symbol (/name)
lists-delete = To delete one:
forget-unknown = There is no list or file called “{ $quote }”, so nothing was deleted.
forgot-all = I have deleted this chat's settings, lists and files.
forgot-one = Deleted “{ $name }”.
forget-restore = If that was a slip, send this again:
forget-backup = If that was a slip, send me the backup above, and it all comes back.
forget-backup-terminal = If that was a slip, run bobot --restore with the backup's path, and it all comes back.
forget-trades-apart = Your trades are deleted too. They come back only by importing the CSV file that I sent before.
backup-caption = { $parts ->
        [1] A backup
       *[other] Part { $part } of { $parts } of a backup
    } of what /forget deletes. Send or forward it to me to restore it.
backup-forbidden = Nothing was deleted. I send a backup first, and this group does not let me send files. Allow me to, then send this again.
backup-damaged = This is not a whole backup from /forget: it is cut short or has been changed. Nothing was restored. Use the file as I gave it.
restore-too-many = A chat can keep { $most } lists, and this backup would pass that, so nothing was restored. Delete some with /forget and a name, then send it again.
restored = Restored from the backup: its settings, { $lists } { $lists ->
        [one] list
       *[other] lists
    } and { $files } { $files ->
        [one] file
       *[other] files
    }.
stored-damaged = Something stored here was damaged, so I set it aside as { $path } and went on without it. Check /lists and /settings.
stored-later = This was stored by a later release of Bobot, and I have left it as it is. Update Bobot to use it.
settings-title = Settings
settings-saved = Settings saved
settings-language = Language: { $language }
settings-period = Default period: { $period }
settings-fees = Fees in / out: { $fees }
settings-unknown = “{ $quote }” is not a setting. There are lang=, period= and fees=.
language-en = English
language-id = Bahasa Indonesia
language-auto = Automatic
admins-only = Only this group's admins can change its settings, lists and files. In a private chat with me you have your own.
owner-only = Only the bot's owner can change an index's list. To keep a list of your own, use /save.{ $id ->
    [none] {""}
   *[other] {" "}If you run this bot, add your id, { $id }, to ADMIN_IDS, and type the command yourself.
  }
setindex-how = Give the index, the day on which the list takes effect, and the changes, the whole list, or “same”. A CSV file can give the list too. It holds for every chat, and “undo” takes it back.
setindex-entered = These take back the lists that you have entered:
setindex-no-index = “{ $quote }” is not one of my indices: { $indices }. Nothing was changed.
setindex-no-date = A list needs the day on which it takes effect, such as 2026-12-01. Nothing was changed.
setindex-bad-date = “{ $quote }” is not a date. Write it as 2026-12-01. Nothing was changed.
setindex-date = A list of { $index } can start from { $first } to { $last }, and cannot end before it starts. Nothing was changed.
setindex-no-stocks = I found no stocks. Give the changes (+ISAT -BRIS), the whole list, or “same” if the review changed nothing.
setindex-mixed = Give either changes, each with + or -, or the whole list without signs. Nothing was changed.
setindex-already = Already in the list on that day: { $symbols }. Nothing was changed.
setindex-absent = Not in the list on that day: { $symbols }. Nothing was changed.
setindex-size = That would give { $index } { $count } stocks, and it has { $fixed ->
    [true] { $size }
   *[other] about { $size }
  }. Check the list against the announcement. Nothing was changed.
setindex-unknown = I know no stock called { $symbols }, and found no prices for it. Check the spelling. Nothing was changed.
setindex-unchecked = These may be new listings, and Yahoo failed when I asked: { $symbols }. Nothing was changed; try again later.
setindex-departed = A stock in this list had left the exchange by then. Nothing was changed.
setindex-row = Row { $row } needs an index, a date such as 2026-12-01 under “from”, and its members. Nothing was changed.
setindex-same = I already have that list for that day, so nothing was changed.
setindex-done = { $index } from { $date } has { $count } stocks, for every chat. Came: { $came }. Went: { $went }. Its next review is in { $month }.
setindex-more = I also entered { $count } earlier lists.
setindex-nothing = You have entered no such list of { $index }, so there is nothing to take back.
setindex-undone = I took back your list of { $index } from { $date }.
reviews-title = Index lists to renew
review-near = { $index } is reviewed for { $month }.
review-overdue = { $index }: the review of { $month } is overdue.
reviews-how = Once the exchange has announced the changes, send them like this, or “same” if there are none:
admins-unknown = Only admins can change this group's settings, lists and files, and Telegram will not tell me who they are while members are hidden. Make me an admin, or use a private chat with me.
photos-forbidden = This group does not let me send photos or files, so I cannot show the chart. An admin can allow them, or you can send me the same command in a private chat.
files-forbidden = This group does not let me send files, so I cannot give the workbook. An admin can allow them, or you can send me the same command in a private chat.

## Files

receipt-prices = I read { $frequency } prices for { $symbols }, from { $from } to { $to }.
receipt-price = To check: { $symbol } closed at { $price } on { $date }.
receipt-returns = I read { $frequency } returns for { $symbols }, from { $from } to { $to }. To check: the return of { $symbol } to { $date } is { $change }.
receipt-statements = I read statements for { $symbols }, from { $first } to { $last }.
receipt-income = To check: { $symbol }'s net income for the year to { $date } was { $amount }.
upload-which = Whose prices are these?
upload-which-how = The file does not say. Reply with the ticker, or send:
name-no-file = No file is waiting for a symbol.
name-not-symbol = “{ $quote }” is not a ticker. Give one such as BBCA, or IHSG for the market.
chat-full = A chat can keep { $megabytes } MB of data, in at most { $files } files, and this would pass that. Delete a file first, with /forget and its name.

## Refusals

unknown-command = I have no command “{ $quote }”.
not-understood = I don't understand “{ $quote }”. Send a ticker such as BBCA, an index such as LQ45, or a command.
not-text = I read commands, and CSV or Excel files sent as documents.
limit-minute = That is over { $most } commands in a minute. Please come back in { $seconds } { $seconds ->
    [one] second
   *[other] seconds
  }; until then I will not answer.
limit-day = This chat has used its { $most } commands for today. Please come back after 07:00 WIB, in about { $hours } h.
limit-symbols = That needs { $count } new symbols from Yahoo, and this chat has { $left } left today. Ask for fewer, or come back after 07:00 WIB, in about { $hours } h. Stocks that I already have still work.
apology = Sorry, something went wrong on my side and I could not answer that. Nothing you saved is lost. Please try again later.
