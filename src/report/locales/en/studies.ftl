list-and-more = { $shown } and { $more } more
frequency-daily = daily
frequency-weekly = weekly
frequency-monthly = monthly
