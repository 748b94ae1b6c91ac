list-and-more = { $shown } dan { $more } lainnya
frequency-daily = harian
frequency-weekly = mingguan
frequency-monthly = bulanan
