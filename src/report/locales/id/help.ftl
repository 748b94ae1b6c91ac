## Commands, as in the help and Telegram's menu

about-optimal = Bobot mana yang terbaik?
about-sharpe = Sepadankah hasil saham ini dengan risikonya?
about-price = Berapa harga penutupan terakhirnya?
about-treynor = Peringkat saham menurut indeks Treynor
about-jensen = Peringkat saham menurut alfa Jensen
about-rvol = Peringkat saham menurut reward to volatility (Treynor)
about-backtest = Berhasilkah jika modelnya diikuti?
about-models = Dari tujuh aturan, mana yang menepati janji?
about-portfolio = Bagaimana kinerja saham saya?
about-risk = Seberapa buruk bulan yang buruk, dan mengapa?
about-compare = Periode, indeks, atau aturan berdampingan
about-screen = Uji normalitas dan tiga indeks, lalu bobot
about-regime = Apa yang terbaik saat bullish dan bearish?
about-fundamental = ROA, ROE, dan EVA tinggi, sedang, rendah
about-members = Siapa anggota indeks, dan kapan?
about-app = Halaman untuk menggeser periode, aturan, dan batas
about-save = Simpan daftar saham
about-lists = Daftar dan berkas tersimpan
about-settings = Bahasa, periode bawaan, dan biaya
about-forget = Hapus semua data obrolan ini
about-help = Cara memakai Bobot

## Help

start-pitch = Saya mencari bobot saham Indonesia yang dulu memberi return terbaik untuk risikonya, dengan model indeks tunggal, lalu menunjukkan apa yang terjadi sesudahnya.
start-pick = Pilih sahamnya untuk memulai.
help-shape = Ketik perintah, saham, periode, dan opsi dengan urutan bebas, atau tanyakan saja dengan kata-kata sendiri:
help-rankings = /treynor, /jensen, dan /rvol mengurutkan menurut indeksnya masing-masing.
help-inline = Di obrolan mana pun:
help-no-topic = Tidak ada bantuan tentang “{ $quote }”, jadi ini ringkasannya.
define-sharpe = Rasio Sharpe adalah selisih return dari bunga bebas risiko, dibagi risikonya. Jika negatif, hasil saham itu kalah dari bunga tersebut.
define-treynor = Indeks Treynor adalah selisih return dari bunga bebas risiko, dibagi beta.
define-jensen = Alfa Jensen adalah kelebihan return yang tidak dijelaskan oleh beta saham itu.
define-beta = Beta menunjukkan seberapa jauh saham biasanya bergerak saat pasar bergerak 1%. Di atas 1 berarti lebih bergejolak daripada pasar, dan di bawah 1 lebih tenang.
define-risk = Value at risk (VaR) adalah kerugian yang hanya terlampaui pada 5% periode terburuk. Korelasi mendekati 1 berarti dua saham bergerak searah.
define-optimal = Model indeks tunggal menganggap saham bergerak bersama hanya karena pasar. Saham diurutkan menurut excess return to beta, dan yang di atas cut-off masuk portofolio.
remark-no-advice = Bobot tidak memberi rekomendasi saham. Yang bisa ditunjukkan adalah hasil di masa lalu, dan itu bukan ramalan:
remark-forecast = Tak ada yang tahu harga di masa depan, dan saya tidak menebak. Saya bisa menunjukkan yang sudah terjadi:
remark-unsupported = Maaf, saya tidak punya datanya. Saya mengolah harga saham, indeks, emas, dan koin, dan bisa menunjukkan ini:
remark-abroad = Sebutkan kodenya: AAPL untuk saham Amerika, 1155.KL untuk bursa lain, BTC untuk bitcoin, dan XAU untuk emas. Contohnya:
remark-alert = Saya bisa mengirim satu pesan saat harga penutupan melewati angka itu. Pengingat baru dibuat jika Anda memilihnya:
remark-thanks = Sama-sama. Silakan tanya saham atau indeks apa pun, kapan saja.
passed-over = Kata { $words } saya lewati.
topic-typing = Saham, periode
topic-options = Opsi
topic-files = Berkas sendiri
help-typing =
    Saham: BBCA TLKM, indeks (LQ45, JII … semuanya ada di /members), sektor (energi, keuangan …), IDX untuk seluruh bursa, atau daftar tersimpan. Semuanya bisa dicampur, dan -GOTO mengeluarkan satu saham.
    Luar negeri: AAPL, US:META, 1155.KL, XAU untuk emas, BTC. Campuran diukur dalam rupiah.
    Periode: 2023, 2020-2023, feb 2020 - des 2021, 26/02/2020 s/d 24/07/2020, 3 tahun, 18 bulan, ytd, sejak 2020. Bawaannya 3 tahun.
    Angka: 4,5%, 500jt, 1,5 miliar, Rp500.000.000.
    DEMO adalah pasar simulasi untuk berlatih.
help-files =
    Kirim berkas CSV, Excel, atau OpenDocument berisi harga atau laporan keuangan, dengan perintah sebagai keterangannya atau sesudahnya. Unduhan dari Yahoo, yfinance, Investing.com, dan Google Finance bisa langsung dipakai, begitu pula tabel dengan satu kolom per saham.
    Jika saham atau periode tidak diketik, saya memakai isi berkasnya. Yang tidak ada di berkas, termasuk IHSG, diambil dari Yahoo.
    Satu berkas paling besar 5 MB, dan satu obrolan 20 MB. Berkas hanya dipakai di obrolan ini; lihat di /lists.
option-freq = seberapa sering return diukur (harian, mingguan, bulanan)
option-price = dengan atau tanpa dividen
option-rf = bunga bebas risiko tahunan, pengganti bunga acuan pasarnya
option-market = pembanding untuk beta
option-currency = mata uang dan pasar untuk mengukur
option-members = anggota indeks mana yang dihitung
option-model = anggapan tentang cara saham bergerak bersama
option-goal = Sharpe terbaik, risiko terkecil, risiko sama, atau bobot sama
option-method = optimum eksak, atau varian jurnal
option-max = bobot terbesar untuk satu saham
option-maxsector = bobot terbesar untuk satu sektor
option-top = jumlah saham paling banyak
option-resample = jumlah undian untuk melihat seberapa sering tiap saham bertahan
option-level = tingkat keyakinan value at risk
option-beta = sesuai taksiran, atau ditarik ke arah 1
option-capital = ubah bobot menjadi lot utuh (atau modal=)
option-fees = biaya saat masuk dan saat keluar
option-window = bulan riwayat di balik tiap pilihan backtest
option-rebalance = jarak bulan antarpilihan backtest
option-split = bullish berarti di atas rata-rata pasar, atau di atas nol
option-normal = apakah /screen menguji normalitas
option-premium = premi ekuitas, untuk rentang setahun dan EVA
option-liquid = keluarkan saham yang nilai transaksi hariannya di bawah ini
option-source = selalu pakai berkas Anda, atau abaikan
