## In the chat

page-offer = Geser periode, aturan, dan batasnya, lalu lihat bobotnya berubah.
page-not-in-groups = Pemilik bot ini belum menyiapkan halamannya untuk grup. Kirim /app di obrolan pribadi dengan saya.
page-not-here = Halamannya tidak bisa dibuka dari sini. Di komputer yang menjalankan Bobot, “bobot serve” membukanya di peramban.

## States

page-loading = Sedang dihitung…
page-fetching = Mengambil harga: { $done } dari { $total }…
page-empty-title = Belum ada saham
page-empty = Pilih indeks, atau cari saham menurut kode atau namanya.
page-record-in-chat = Transaksi dicatat di obrolan atau terminal, lalu tampil di sini.
page-problem-title = Belum ada hasil
page-offline-title = Tidak ada koneksi
page-offline = Server tidak terjangkau. Saham yang sudah dimuat tetap bisa dipakai, begitu pula DEMO.
page-offline-part = Bagian halaman ini belum dimuat, dan perlu koneksi.
page-back = Kembali
page-server-failed = Server sedang tidak bisa menjawab. Data Anda tidak hilang.
page-broken = Halaman ini gagal berjalan. Periksa koneksi, lalu muat ulang. Jika tetap begini, perbarui peramban atau Telegram; semua hasil juga ada di obrolan.
page-reload = Muat ulang
page-expired = Harga asli dan data Anda memerlukan login Telegram, yang berlaku sehari. Kirim /app ke bot, lalu buka halaman ini dari tombolnya.
page-bad-call = Server tidak memahami permintaan halaman ini. Muat ulang, lalu coba lagi.
page-file-gone = Salah satu berkas Anda terhapus sejak halaman dibuka. Muat ulang halaman ini.
page-chat-only = “{ $quote }” tidak berlaku di halaman ini. Kirim di obrolan, atau mulai dari sini:

## Tabs

page-views = Tampilan
page-tab-optimal = Bobot
page-tab-sharpe = Saham
page-tab-models = Backtest
page-tab-holdings = Porto

## Controls

page-controls = Saham, periode, aturan, dan batas
page-control-stocks = Saham
page-control-period = Periode
page-control-rule = Aturan
page-control-max = Batas bobot
page-control-top = Jumlah saham
page-control-capital = Modal
page-slider-max = Paling banyak di satu saham
page-slider-top = Jumlah saham paling banyak
page-slider-capital = Modal, dalam lot utuh
page-unset-max = Tanpa batas
page-unset-top = Bebas
page-unset-capital = Tanpa modal
page-not-taken = Tidak berlaku untuk aturan atau tampilan ini.
page-from = Dari
page-to = Sampai
page-goal = Tujuan
page-goal-sharpe = Sharpe terbaik
page-model = Model risiko
page-group = Indeks, sektor, atau daftar
page-group-none = Pilih…
page-group-indices = Indeks
page-group-sectors = Sektor
page-group-lists = Daftar saya
page-search = Atau kode atau nama
page-search-example = BBCA, Telkom…
page-search-typed = Cari “{ $quote }”
page-remove = Hapus { $name }

## Results

page-leave-out = Keluarkan { $name }
page-put-back = Masukkan lagi { $name }
page-tap-to-leave = Ketuk saham untuk mengeluarkannya.
page-left-out = Anda keluarkan:
page-also-set = Juga diatur:
page-show-all = Tampilkan semua { $count }
page-lots-line = { $lots } di { $price } per lembar: { $value }
page-units-line = { $count } × { $price }: { $value }
page-stays = bertahan di { $share } undian
page-figures = Angka hasil pencocokan
page-touch = Sentuh grafik untuk membaca titiknya.
page-point = { $name }: return rata-rata { $mean }, risiko { $stdev }
page-off-scale = Cincin di tepi adalah saham di luar skala ({ $count }).
page-sort = Geser ke samping untuk kolom lain, dan ketuk judulnya untuk mengurutkan.
page-stocks-legend = Per tahun dan dari masa lalu, menurut return rata-rata; Drawdown dan Total untuk seluruh periode.
page-rules-growth = Pertumbuhan 100, { $fees }

## Sharing

page-command = Perintah untuk hasil ini
page-copy = Salin
page-copied = Tersalin.
page-copy-failed = Gagal menyalin. Sorot perintahnya, lalu salin sendiri.
page-send = Kirim ke obrolan
page-send-workbook = Kirim Excel
page-download = Unduh Excel
page-sent = Sedang dikirim ke obrolan pribadi Anda dengan bot.
page-no-write = Saya belum boleh mengirimi Anda pesan. Buka obrolan bot dan tekan Start, lalu coba lagi.
