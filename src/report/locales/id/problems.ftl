try-this = Coba:
try-one-of = Coba salah satu:
problem-in-file = { $name }: { $problem }
problem-on-side = Ini mengenai sisi { $side } dalam perbandingan.

## What was typed

mistake-unknown = Saya tidak mengerti “{ $quote }”. Itu bukan saham, indeks, periode, atau opsi; lihat /help.
mistake-misspelt = Saya tidak mengenal “{ $quote }”. Maksud Anda { $meant }?
mistake-unknown-word = Saya tidak mengerti “{ $quote }”, padahal kata itu mungkin penting.
mistake-kind = “{ $quote }” bukan nama indeks atau sektor di sini. Yang paling mendekati: { $choices }.
mistake-event = “{ $quote }” tidak punya tanggal yang pasti. Periode mana yang Anda maksud?
mistake-word-or-stock = “{ $quote }” adalah kata sehari-hari, sedangkan { $symbol } adalah saham sebuah perusahaan, yaitu { $company }. Saya hanya punya harga saham. Perusahaan itukah yang Anda maksud?
mistake-since-or-in = Maksud Anda sejak { $quote } sampai sekarang, atau tahun itu saja?
mistake-loose-dash = “{ $quote }” bisa berarti mengeluarkan atau menambahkan { $name }. Untuk mengeluarkannya, tempelkan tanda minus di depannya.
mistake-remove-index = “{ $quote }” mengeluarkan satu indeks utuh, padahal yang bisa dikeluarkan hanya saham dan sektor, seperti -GOTO atau -keuangan.
mistake-joined = “{ $quote }” berisi beberapa hal yang tersambung. Pisahkan dengan spasi.
mistake-period = “{ $quote }” tidak terbaca sebagai periode. Tulis seperti 2023, 2020-2023, feb 2020 - jul 2021, atau 3 tahun.
mistake-year = “{ $quote }” tidak memuat tahun yang bisa dipakai. Tulis lengkap, seperti 2023 atau feb 2020 - jul 2021.
mistake-date = “{ $quote }” memuat tanggal yang tidak ada. Saya membaca hari lebih dulu (26/02/2020) atau tahun lebih dulu (2020-02-26).
mistake-backwards = Periode “{ $quote }” berakhir sebelum dimulai.
mistake-second-period = “{ $quote }” adalah periode kedua. Gabungkan menjadi { $both }, atau sandingkan dengan /compare dan “vs”.
mistake-option = “{ $quote }” bukan opsi yang saya kenal; daftarnya ada di /help opsi.
mistake-option-elsewhere = “{ $quote }” tidak berlaku untuk /{ $command }. Opsi ini berlaku untuk { $commands }.
mistake-option-twice = “{ $quote }” mengatur opsi yang sudah diberi nilai lain.
mistake-count = “{ $quote }” perlu bilangan bulat.
mistake-no-value = “{ $quote }” adalah opsi, dan perlu “=” serta nilainya.
mistake-choice = “{ $quote }” tidak termasuk pilihan yang ada: { $choices }.
mistake-percent = “{ $quote }” perlu persentase, misalnya 4,5%.
mistake-lone-percent = Saya tidak tahu “{ $quote }” untuk apa. Tulis nama opsinya di depan.
mistake-two-readings = “{ $quote }” bisa berarti { $first } atau { $second }.
mistake-out-of-range = “{ $quote }” di luar batas: nilainya harus antara { $lowest } dan { $highest }.
mistake-money = “{ $quote }” bukan jumlah yang bisa dipakai. Tulis seperti 500jt, 1,5 miliar, atau Rp500.000.000, atau angkanya saja untuk mata uang sahamnya.
mistake-months = “{ $quote }” perlu jumlah bulan, misalnya 24, atau tahun, misalnya 2 tahun.
mistake-months-range = “{ $quote }” harus berupa jumlah bulan bulat, dari { $lowest } sampai { $highest }.
mistake-fees = “{ $quote }” perlu biaya saat masuk dan saat keluar, dengan tanda persen dan masing-masing paling banyak 10%.
mistake-holding = “{ $quote }” perlu persentase di atas nol atau jumlah lot bulat.
mistake-holding-unit = “{ $quote }” perlu satuan: persen atau lot.
mistake-mixed-units = Satuan “{ $quote }” berbeda dari saham sebelumnya. Pakai persen untuk semua, atau lot untuk semua.
versus-elsewhere = “vs” dipakai untuk menyandingkan, dan itu tugas /compare.
holdings-elsewhere = Persen dan lot menyatakan saham milik Anda, dan itu tugas /portfolio.
holdings-in-rupiah = Jumlah uang menyatakan saham milik Anda, dan /portfolio memerlukannya untuk tiap saham. Berikut jumlahnya dalam persen.
compare-too-many = Saya bisa membandingkan paling banyak { $most } sisi.
cap-with-paper = max= tidak bisa digabung dengan method=paper: metode jurnal tidak mengenal batas bobot.
rule-with-paper = { $option }= tidak bisa digabung dengan method=paper: metode jurnal adalah cut-off indeks tunggal biasa.
blume-with-model = beta=blume tidak bisa digabung dengan model={ $model }: yang disesuaikannya hanya beta model indeks tunggal.
constraint-with-goal = { $option }= tidak bermakna untuk goal={ $goal }. Opsi ini berlaku untuk goal={ $goals }.
top-with-cap = Dengan top={ $top } dan batas { $cap }, jumlah bobotnya tidak bisa mencapai 100%.
too-many-pairs = Ini perlu satu angka untuk tiap pasangan saham. Saya sanggup sampai { $most } saham, sedangkan ini { $count }.
too-much-work = Ini terlalu lama untuk satu jawaban. Pakai permintaan yang lebih ringan, saham yang lebih sedikit, atau periode yang lebih pendek.
backtest-monthly = Backtest selalu memakai return bulanan.
price-period = /price memberi harga penutupan terakhir. Untuk melihat hasilnya selama suatu periode, pakai /sharpe.
index-as-stock = IHSG adalah pasar pembanding, bukan saham yang bisa dipegang. /sharpe memberi angkanya sendiri, dan IDX berarti semua sahamnya.
foreign-index-as-stock = { $index } adalah indeks pembanding, bukan saham yang bisa dipegang. /sharpe memberi angkanya sendiri, dan reksa dana indeksnya punya kode tersendiri.
portfolio-universe = /portfolio perlu saham Anda beserta jumlahnya, seperti BBCA:50% atau BBCA:10lot. Untuk indeks atau sektor, pakai /optimal.
portfolio-no-amount = Saya perlu jumlah untuk { $symbols }, seperti BBCA:50% atau BBCA:10lot.
portfolio-total = Jumlah persentasenya { $total }, bukan 100%.
demo-with-real = DEMO adalah pasar simulasi, dan tidak bisa dicampur dengan saham nyata.
demo-one-index = DEMO hanya punya indeksnya sendiri, jadi market={ $index } tidak berlaku.

## What the data allows

period-outside = Periode itu di luar data harga { $index }, yang tersedia dari { $from } sampai { $to }.
files-apart = Harga sahamnya tersedia dari { $first } sampai { $last }, sedangkan { $index } dari { $from } sampai { $to }. Berikan berkas yang mencakup tanggal yang sama.
too-few-returns = Periode itu memuat { $count } return { $frequency }, padahal perlu sedikitnya { $least }. Pakai periode lebih { $finer ->
    [yes] panjang atau frekuensi lebih rapat.
   *[no] panjang.
  }
regime-too-few = Ada { $bull } periode bullish dan { $bear } bearish, padahal masing-masing perlu sedikitnya { $least }. Pakai periode lebih panjang atau frekuensi lebih rapat.
record-starts-later = Catatan { $index } saya dimulai pada { $date }, padahal ini perlu daftar yang lebih awal. Untuk tahun sebelumnya, sebutkan sendiri sahamnya.
nothing-selected = Tidak ada saham yang tersisa.
all-left-out = Tak satu pun saham ini bisa dipakai pada periode itu. Coba saham atau periode lain.
no-prices = Saya tidak menemukan harganya.
equal-needs-two = market=equal perlu sedikitnya dua saham yang bisa dipakai. Tambahkan saham, atau ukur terhadap indeks.
mistake-twin = “{ $quote }” bisa berarti { $kind ->
    [gold] logam emas
   *[stock] { $name }
  } ({ $twin }), atau saham BEI { $symbol } ({ $company }). Yang mana maksud Anda?
market-flat = Return pasar tidak pernah berubah pada periode ini, jadi beta tidak terdefinisi. Periksa harganya, atau pilih periode lain.
rate-unknown = Saat ini saya tidak punya bunga bebas risiko untuk { $currency }. Beri bunga tahunan dengan rf=.
no-exchange-rate = Yahoo tidak punya kurs { $currency } pada tanggal itu, jadi aset dalam mata uang itu tidak bisa dikonversi. Keluarkan aset itu. Studi atas satu bursa saja tidak memerlukan kurs.
same-symbol-twice = { $symbol } dan { $other } adalah aset yang sama. Pakai salah satu.
money-mixed = Sebagian jumlah dalam dolar dan sebagian dalam rupiah. Tulis semuanya dalam satu mata uang, atau tulis porsinya dalam persen.
money-two-currencies = Jumlahnya dalam { $other }, padahal hasilnya dalam { $currency }. Pakai satu mata uang untuk keduanya.
rate-needed = Catatan { $name } saya dimulai pada { $date }. Untuk return sebelumnya, beri bunga tahunan dengan rf=.
index-missing = Yahoo sedang tidak punya riwayat harga { $index }. Pakai pasar lain.
index-not-in-files = Berkas tidak memuat harga { $index }. Tambahkan berkasnya dengan --prices lagi, atau pakai pasar lain.
frequency-too-fine = Ada berkas yang hanya memuat harga { $held }, jadi tidak bisa memberi return { $asked }.
weekly-with-monthly = Sebagian berkas mingguan dan sebagian bulanan, jadi tanggalnya tidak sama. Pakai berkas dengan satu frekuensi, atau yang harian.
too-many-stocks = Itu { $count } saham, sedangkan di sini paling banyak { $most } sekaligus. Persempit menjadi indeks, sektor, atau daftar. Program terminal tidak punya batas ini.
too-many-smaller = { $index } adalah indeks sejenis yang lebih kecil.
window-too-long = Backtest perlu harga { $window } bulan sebelum { $date }, sedangkan yang ada { $held }. Perpendek jendelanya, atau mulai lebih lambat.
capital-too-small = { $capital } terlalu kecil untuk satu lot utuh dengan proporsi ini. Lot pertama perlu sekitar { $least }, dan semua saham kebagian mulai sekitar { $whole }.
fundamental-too-few = Kelompok tinggi, sedang, dan rendah perlu sedikitnya { $least } saham, sedangkan yang ada { $count }. Tambah sahamnya, atau pakai indeks seperti JII.
statements-missing = Pembentukan portofolio pada { $date } perlu laporan keuangan { $needed }, dan terlalu sedikit saham yang memilikinya. Data saya mencakup { $first } sampai { $last }; Yahoo hanya menyediakan empat tahun. Selebihnya, berikan berkas laporan keuangan.
statements-none = Laporan keuangan yang bisa dipakai hanya ada untuk kurang dari tiga saham ini. Pilih saham lain, atau berikan berkas laporan keuangan (--statements di terminal).
returns-not-prices = Berkas Anda berisi return { $symbol }, bukan harganya, jadi saya tidak bisa memberi harga, lot, atau nilai. Hilangkan modalnya, atau pakai berkas harga.
yahoo-failed = Yahoo gagal memberikan data { $symbols }, dan saya tidak punya salinan yang mencakup periode itu. Saya tidak akan menghitung seolah-olah datanya lengkap.
