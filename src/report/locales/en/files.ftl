## The file as a whole

file-too-large = The file is larger than { $limit } MB. Keep only the columns that you need, or split it into several files.
file-too-large-unzipped = Unzipped, the workbook is larger than { $limit } MB. Copy the table alone into a new workbook, or save it as CSV.
file-too-many-cells = The file has more than { $limit } cells. Delete the columns you do not need, or split it into several files.
file-too-many-columns = A row has more than { $limit } columns. Give each date a row of its own.
file-too-many-sheets = The workbook has more than { $limit } sheets. Split it into several files.
file-too-many-symbols = The file has more than { $limit } symbols. Keep only the stocks you need.
file-too-many-statements = The file has more than { $limit } rows of statements. Keep only the companies and years you need.
file-empty = The file is empty. Check that it was saved, and try again.
file-old-excel = This has a password, or is an Office file other than a workbook of Excel 97 or later. Save it as .xlsx or CSV, without a password.
file-other-format = This file is in { $format } format, which I cannot read. Save the table as CSV or .xlsx.
file-not-text = This is neither a CSV file nor an Excel workbook. Save the table as CSV or .xlsx.
file-damaged-workbook = The workbook is damaged or incomplete. Open it in a spreadsheet and save it again, as .xlsx or CSV.
file-open-quote = The quotation mark that opens cell { $cell } is never closed, so the file may be cut short. Remove the mark, or download the file again.

## The table

file-no-dates = I found no column of dates. Head one Date, with dates such as 2024-01-31 below it and the prices beside it.
file-no-header = The columns have no headings, so I cannot tell whose prices they are. Add a first row such as Date, BBCA, TLKM.
file-no-price-column = I found dates but no closing prices. Head the price column Close, or with its symbol, such as BBCA.
file-no-prices = The table has headings but no figures. Check the period you downloaded, and try again.
file-rates = “{ $columns }” holds an interest rate or a yield, so I did not measure it as a stock. I use my own record of the BI rate; { $option ->
    [none] for another, add an option such as rf=4.5% to the command.
   *[other] to use this one's mean instead, add { $option } to the command.
  }
file-single-day = The file holds a single day ({ $date }), not a price history. Use one with a row for each day, week or month.
file-extra-cell = Cell { $cell } (“{ $value }”) has no heading; a comma inside a number may have split it. Save the file with semicolons or as .xlsx, or give the column a heading.
file-repeated-column = Columns { $otherCell } and { $cell } both stand for “{ $value }”. Delete or rename one.
file-unnamed-column = There are several price columns, and not all of them say whose they are. Head each with its symbol, such as BBCA.
file-unnamed-sheet = Sheet “{ $sheet }” does not say whose prices it holds. Name it after its symbol, such as BBCA, or delete it.
file-bad-symbol = Cell { $cell } (“{ $value }”) is not a symbol. Write one such as BBCA.
file-parts-differ = { $symbol } appears in several tables that differ in frequency or in their price columns. Keep one of them.
file-parts-disagree = { $symbol } appears in several tables, with different prices on { $date }. Keep one of them.

## Dates

file-bad-date = Cell { $cell } (“{ $value }”) is not a date. Write it like 2024-01-31, or delete the row.
file-missing-date = Cell { $cell } has no date, though its row has figures. Fill it in, or delete the row.
file-mixed-dates = Cell { $cell } (“{ $value }”) has the day first, but { $otherCell } (“{ $otherValue }”) has the month first. Write all dates one way, like 2024-01-31.
file-ambiguous-dates = Cell { $cell } (“{ $value }”) could have the day or the month first, and no other row settles it. Write the dates like 2024-01-31.
file-dates-swapped = Cell { $cell } (“{ $value }”) is out of order and probably means { $date }: day and month seem swapped in some rows. Correct them, or use the original download without saving it in Excel.
file-shifted-dates = The dates run from Sunday to Thursday, as in { $cell } (“{ $value }”), so a time zone has probably moved them a day back. Add one day to each, or download them in Jakarta time.
file-too-sparse = The rows are a quarter or more apart, as at { $cell } (“{ $value }”). Use daily, weekly or monthly prices.
file-irregular-dates = The rows are neither a day, a week nor a month apart, as at { $cell } (“{ $value }”). Use daily, weekly or monthly prices.
file-mid-month = At least one column has a price a month, but { $cell } (“{ $value }”) is neither the 1st nor the end of its month. Date each month's last close at the month's end, or use daily prices. If Excel made this date out of a month such as “Jan 22”, write the year in full.
file-mid-week = The rows are weekly, but dated in midweek, as in { $cell } (“{ $value }”). Use each week's last close, dated on its Friday, or daily prices.
file-two-prices = Cells { $otherCell } and { $cell } give different prices for { $date }. Keep one row for each stock and day.
file-two-in-period = Cells { $otherCell } and { $cell } both give a price for the week or month of { $date }. Delete one of the rows.

## Numbers

file-bad-number = Cell { $cell } (“{ $value }”) is not a number. Correct it, or leave it empty.
file-mixed-numbers = Cells { $cell } (“{ $value }”) and { $otherCell } (“{ $otherValue }”) use different decimal marks. Write the whole column one way.
file-lost-thousands = Cell { $cell } (“{ $value }”) seems a thousand times too small: its thousands separator was probably taken for a decimal mark. Correct such cells, or use the original download without saving it in Excel.
file-cut-off = The last price of { $symbol }, in { $cell } (“{ $value }”), is a fraction of those before it, so the file seems cut off. Download it again, or correct or delete that row.
file-other-returns = The table seems to hold cumulative, excess or abnormal returns, which would give wrong measures. Use prices, or each period's own return with no such word in the title or the name.
file-bad-return = Cell { $cell } (“{ $value }”) is not the return that follows the one before. Returns cannot bridge a gap: fill it in, or use prices.

## Statements

file-no-symbol-column = The statements do not say whose they are. Add a column headed Symbol.
file-no-statements = I found no statements that I can use. Give each company and year a row, under Symbol, Year and figures such as Net income, Total assets and Total equity. I work out ratios such as ROA myself.
file-bad-currency = Cell { $cell } (“{ $value }”) is not a currency. Write IDR or USD.
file-bad-unit = Cell { $cell } (“{ $value }”) is not a unit I know. Write thousands, millions or billions, or 1 for whole amounts.
file-units-differ = The total assets of { $symbol } at { $otherCell } and { $cell } are hundreds of times apart, so their units probably differ. State the unit on every table.
file-not-annual = { $symbol } has two different statements within one year, at { $otherCell } and { $cell }. Keep one annual statement for each year.

## Remarks

file-dates-swapped-back = Day and month were swapped, as Excel does, so I swapped them back (rows changed: { $count }). For example, { $cell } (“{ $value }”) is { $date }.
file-years-as-days = Excel seems to have turned months such as “Jan 22” into days, so I turned them back. For example, { $cell } (“{ $value }”) is { $month }.
file-closed-days = I left out { $count } dates on which the exchange was closed: weekends, and holidays filled in with an earlier price. They would make the risk look lower.
file-monthly-column = { $symbol } changes only once a month, so I read it as monthly.
file-thousands-restored = The prices of { $symbol } are a thousand times too small, as in { $cell } (“{ $value }”): a thousands separator was taken for a decimal mark. I multiplied them by a thousand.
file-read-returns = I read returns in place of prices, so they give measures and weights but no lots. { $unit ->
    [percent] I read its figures as percentages.
    [relative] I read each figure as one price over the one before, so 1.05 is 5%.
    [mixed] Its columns are on different scales, so I read each by the size of its figures.
   *[fraction] I read a figure without a % sign as a fraction, so 0.05 is 5%.
  }
file-years-inferred = Some months have no year of their own. From the titles and their order, I took them to run from { $from } to { $to }. If that is wrong, write the year in each row.
file-unlisted-symbols = I took { $symbols } for prices, though no such stock is listed in Jakarta. Write its ticker, or delete it from the file if it is something else.
file-dates-chosen = I read { $cell } (“{ $value }”) as { $date }, and the other dates likewise: the other way round, some would fall on weekends.
file-rows-sorted = The dates are out of order at { $cell } (“{ $value }”), so I sorted the rows. Check that it is not a typing error.
file-sunday-weeks = The weeks are dated on Sundays. I took each as the start of its week, with the close of the Friday after. If they end the week, date them on the Friday before.
file-last-row-repeated = The last day, week or month has two rows. I kept the later one, of { $date }.
file-undated-rows = I left out the rows without a date below the table, from { $cell } on.
file-symbols-filled = Where the symbol is blank, as in { $cell }, I used the one above it.
file-read-as-thousands = Nothing in the file shows its decimal mark. I read the mark in { $cell } (“{ $value }”) and the like as a thousands separator.
file-read-as-decimals = Nothing in the file shows its decimal mark. I read { $cell } (“{ $value }”) and the like as having three decimals.
file-invalid-prices = I left out prices that are zero or negative, such as { $cell } ({ $count } in that column).
file-columns-skipped = I left out columns that are not a stock's closing prices, by their heading or their figures: { $columns }.
file-returns-skipped = I left out columns that look like returns: { $columns }.
file-rates-skipped = I took { $columns } for an interest rate and left it out. I use my own record of the BI rate; { $option ->
    [none] for another, add an option such as rf=4.5%.
   *[other] to use its mean instead, add { $option }.
  }
file-empty-symbols = The file has no prices for { $symbols }.
file-sheets-skipped = I left out these sheets, which hold another kind of table or repeat the same one: { $sheets }.
file-tables-skipped = I left out the further tables at { $cells }, which hold other figures or repeat the same ones.
file-figures-skipped = I left out figures that I do not use or recognise: { $columns }.
file-currency-assumed = Where no currency is given, I took the figures to be in rupiah. For dollars, add a column headed Currency.
file-shares-unscaled = I applied the table's unit to amounts of money, but not to the number of shares. If it has a unit too, put that in its heading.
file-expenses-turned = “{ $column }” shows expenses as negative numbers, so I reversed its signs.
file-more-remarks = Further remarks of the same kinds: { $count }.
