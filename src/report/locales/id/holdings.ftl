## Help and buttons

about-holdings = Transaksi saya, dan hasilnya dibanding IHSG
about-digest = Ringkasan setelah penutupan: harian, mingguan, bulanan
topic-holdings = Porto
help-holdings =
    /beli BBCA 10lot @9000 2024-03-01 mencatat transaksi Anda, begitu juga /jual. Tanpa tanggal berarti hari ini.
    Jika hanya tahu harga rata-rata: porto saya BBCA 10 lot avg 9000
    /porto menampilkan nilai, untung, dan IHSG. /holdings 2024 menambahkan harga perolehan di akhir tahun itu.
    /transaksi menampilkan, menghapus, dan mengekspornya, dan /urungkan membatalkan perubahan terakhir.
    Untuk impor, kirim berkas CSV atau XLSX: buatan sendiri, atau dari Ghostfolio, Wealthfolio, atau Yahoo.
    /seimbangkan BBCA:60% TLKM:40% menghitung lot menuju target Anda sendiri.
    /ringkasan mingguan dan /pengingat BBCA < 8000 mengirim pesan setelah penutupan.
    Di setiap analisis, porto berarti saham Anda. Isinya tidak pernah tampil di luar chat Anda sendiri.
button-holdings = Porto saya
button-trades = Transaksi
button-own-risk = Risiko
button-weekly = Ringkasan mingguan
button-record = Ya, catat
button-delete = Hapus
button-delete-one = Hapus satu…
button-older = Lebih lama
button-export = Ekspor
button-drift = Kabari jika bergeser 5 poin
button-stop-digest = Hentikan ringkasan
button-stop-alerts = Hentikan semua pengingat
button-forget-all = Ya, hapus semuanya
forget-trades = Belum ada yang dihapus. Ini juga akan menghapus catatan transaksi Anda ({ $count }). Berkas yang baru Anda terima memuat semuanya, dan bisa diimpor lagi.

## Recording. Only messages whose names begin with "trade-" may say buy or sell, of the user's own trades.

size-lots = { $count } lot
size-units = { $count } unit
size-gold = { $ounces } oz ({ $grams } g)
size-shares = { $count } lembar
trade-line = { $kind ->
    [position] Dimiliki: { $symbol }, { $size } dengan rata-rata { $price }
    [sale] Jual { $symbol }, { $size } di { $price } pada { $date }: { $amount }{ $fee ->
        [none] , tanpa menghitung biaya
       *[other] {" "}setelah biaya { $fee }
      }
    *[purchase] Beli { $symbol }, { $size } di { $price } pada { $date }: { $amount }{ $fee ->
        [none] , tanpa menghitung biaya
       *[other] {" "}termasuk biaya { $fee }
      }
    }
trade-recorded = Tercatat
trade-corrected = Diperbaiki
trade-already = Sudah tercatat
trade-confirm = Tambahkan ke catatan Anda? Tidak ada order yang dikirim.
trade-at-close = Anda tidak menyebut harga, jadi ini harga penutupan hari itu.
trade-undated = Tanggalnya tidak diketahui, jadi return per tahun dan perbandingan dengan IHSG tidak dihitung.
trade-unchecked = Tidak ada harga penutupan untuk memeriksa harga ini.
trade-keep = Catat apa adanya
trade-use-day = Catat pada { $date }
trade-use-price = Catat di { $price }
trade-no-quantity = Untuk mencatat transaksi Anda, sebutkan saham, jumlah lot atau lembar, dan harganya: { $example }
trade-no-stock = Tidak ada yang dicatat: “{ $quote }” tidak terbaca sebagai satu saham. Contoh: { $example } 2024-03-01
trade-question = Itu terbaca sebagai pertanyaan, jadi tidak dicatat, dan saya tidak memberi saran. Untuk mencatat transaksi yang sudah terjadi: { $example }
trade-unreadable = “{ $quote }” tidak bisa dipakai. Tulis tanggal seperti 2024-03-01, jumlah seperti 10lot atau 500lembar, harga seperti 9000, dan biaya seperti 0,15%.
trade-too-long = Itu lebih dari { $most } karakter. Kirim transaksi sebanyak itu sebagai berkas CSV.
trade-future = { $date } belum tiba. Catat transaksi setelah terjadi.
trade-too-early = Data harga dimulai { $date }. Periksa tahunnya, atau sebutkan harga rata-rata posisi itu tanpa tanggal.
trade-closed = Belum dicatat: bursa tutup pada { $date }.
trade-unknown = Belum dicatat: kode { $symbol } tidak saya kenal, dan tidak ada harganya.
trade-price-needed = Belum dicatat: tidak ada harga penutupan pasti { $symbol } pada { $date }. Sebutkan harga Anda, misalnya { $example }
trade-price-far = Belum dicatat: { $price } jauh dari harga penutupan { $symbol }, { $close } per { $date }. Apakah itu harga per { $unit ->
    [share] lembar
   *[other] { $unit }
  }?
trade-none-held = Catatan Anda tidak memuat { $symbol } pada { $date }.
trade-oversold = Tidak ada yang diubah: pada { $date } catatan hanya memuat { $held } { $symbol }, kurang untuk penjualan { $sold }. Catat dulu pembelian sebelumnya, atau hapus penjualan itu.
trade-needs-prices = Perbaikan memerlukan daftar stock split dari Yahoo, yang sedang tidak terjangkau. Tidak ada yang diubah; coba lagi beberapa menit lagi.
trade-realised = Terealisasi dari penjualan: { $amount }.
trade-payment = { $kind ->
    [purchase] Pembelian
    [sale] Penjualan
    [dividend] Dividen (perkiraan)
    *[value] Nilai akhir
    }
trades-too-many = Satu catatan memuat paling banyak { $most } transaksi, dan ini menjadikannya { $count }. Ekspor dengan /transaksi ekspor, lalu hapus transaksi dari posisi yang sudah ditutup.
trades-title = Transaksi: { $count } · halaman { $page } dari { $pages }
trades-pick = Mana yang dihapus? /urungkan mengembalikannya.
trades-deleted = Dihapus. /urungkan mengembalikannya.
trades-no-such = Tidak ada transaksi nomor { $id }. Mungkin sudah dihapus.
trades-usage = “{ $quote }” tidak terbaca. Coba /transaksi BBCA, /transaksi hapus 3, atau /transaksi ekspor.
trades-caption = Transaksi Anda. Kirim berkas ini ke Bobot untuk mengimpornya lagi.
undo-nothing = Tidak ada lagi perubahan transaksi yang bisa diurungkan.
undo-removed = Dikeluarkan dari catatan
undo-restored = Dikembalikan
import-title = Tambahkan transaksi ini ke catatan Anda?
import-nothing = Tidak ada yang perlu ditambahkan dari berkas ini.
import-counts = Baru: { $count }. Sudah tercatat: { $known }. Baris jenis lain, atau tanpa kurs, dilewati: { $others }.
holdings-currency = Mata uang
digest-note-abroad = Pasar yang tutup sesudah BEI dihitung dengan penutupannya sehari sebelumnya.
import-left-out = Tidak disertakan karena kodenya tidak saya kenal atau kursnya tidak ada: { $symbols }. Tulis kode dari Yahoo, misalnya SOL-USD.
import-far = Sebagian harga { $symbols } berselisih lebih dari 25% dari penutupan hari itu. Periksa dulu harga dan tanggalnya.
import-bad-cell = Tidak ada yang ditambahkan: sel { $cell } (“{ $value }”) tidak cocok dengan kolomnya. Transaksi memerlukan kode saham, tanggal lampau, lembar utuh, dan harga. Perbaiki, lalu kirim lagi.
import-how = Kirim berkas CSV atau XLSX dengan kolom tanggal, saham, jenis, lot, dan harga, atau saham, lot, dan harga rata-rata. Di terminal: /transaksi impor BERKAS
import-gone = Berkas itu sudah ditambahkan, atau ada berkas lain sesudahnya. Kirim lagi untuk melihat yang belum tercatat.
import-done = Transaksi ditambahkan: { $count }. /urungkan membatalkan semuanya.

## Holdings

holdings-private = Porto bersifat pribadi, jadi hanya bisa dipakai di chat Anda sendiri dengan saya. Kirim ke sana.
holdings-none = Catatan Anda belum memuat saham. Tambahkan transaksi, misalnya /beli BBCA 10lot @9000 2024-03-01, atau ketik: porto saya BBCA 10 lot avg 9000
holdings-before-first = Catatan Anda baru dimulai pada { $date }.
holdings-usage = “{ $quote }” bukan tanggal. Coba /holdings, /holdings 2024-06-28, atau /holdings 2024.
holdings-too-many-stocks = Itu menjadi { $count } saham berbeda, padahal batasnya { $most } per chat. Kurangi sahamnya, atau hapus transaksi sebagian saham.
holdings-title = Porto saya · { $date }
holdings-value = Nilai { $value }. { $side ->
    [loss] Rugi
    *[gain] Untung
    } sejauh ini: { $gain }, termasuk dividen dan biaya.
holdings-yearly = Itu setara { $rate } per tahun atas uang Anda sejak { $since }.
holdings-total = Totalnya { $share } dari { $paid } yang Anda bayarkan.
holdings-market = Uang yang sama di { $market } menjadi { $amount }, jadi Anda { $side ->
    [behind] tertinggal
    *[ahead] unggul
    } { $gap }. Indeks tidak menghitung dividen, sehingga Anda tampak lebih baik.
holdings-market-spent = Anda sudah menarik lebih dari yang bisa diberikan uang yang sama di { $market }, dan unggul { $gap }. Indeks tidak menghitung dividen, sehingga Anda tampak lebih baik.
holdings-dividends = Dividen: { $amount }, perkiraan sebelum pajak.
holdings-time-weighted = Tanpa pengaruh waktu setoran Anda: total { $change }.
holdings-year-end = Harga perolehan di akhir tahun, termasuk biaya, untuk SPT:
holdings-lots = Lot
holdings-shares = Lembar
holdings-average = Avg
holdings-price = Harga
holdings-change = +/−
holdings-cost = Perolehan
holdings-fee = Biaya
holdings-kind = Jenis
holdings-amount = Jumlah
holdings-gain = Untung
holdings-xirr = Return per tahun (XIRR)
holdings-sheet-positions = Posisi
holdings-sheet-payments = Arus kas
holdings-book-caption = Posisi, arus kas, dan transaksi Anda. Untung dan XIRR ikut berubah saat Anda mengubah harga.
holdings-chart-value = Nilai
holdings-chart-put-in = Modal
holdings-chart-caption = “Modal” adalah yang Anda bayarkan, dikurangi hasil dan dividen yang Anda terima. Garis putus-putus adalah arus kas yang sama di { $market }, tanpa dividennya.
holdings-undated = Tanggal { $symbols } tidak diketahui, jadi tidak ada return per tahun atau perbandingan dengan indeks, dan dividen sebelumnya tidak terhitung.
holdings-undated-later = Tidak disertakan, karena dicatat belakangan tanpa tanggal: { $symbols }.
holdings-unpriced = Tidak ada harga untuk { $symbols }: dihitung sebesar harga perolehan, yang bisa jauh dari nilai sebenarnya.
holdings-after-close = Transaksi setelah { $date } dinilai dengan penutupan hari itu, yang terakhir saya punya.
holdings-no-events = Harga { $symbols } tidak memuat stock split atau dividen. Dividen tidak terhitung, dan stock split akan membuat angkanya salah.
holdings-large-dividend = Yahoo mencatat dividen yang luar biasa besar untuk { $symbols }. Cocokkan dengan yang Anda terima.
holdings-note-average = Harga rata-rata adalah rata-rata bergerak harga perolehan, termasuk biaya. Lembar dan harga mengikuti stock split. Nilai belum dikurangi biaya menutup posisi.
holdings-note-returns = Return per tahun tertimbang uang, seperti XIRR di Excel; yang tanpa pengaruh waktu tertimbang waktu. Keduanya bukan ramalan.
holdings-note-rights = Yahoo tidak mencatat rights issue. Catat milik Anda dengan /beli.

## Rebalancing

rebalance-title = Lot menuju target Anda · { $date }
rebalance-which = Apa target Anda? Pilih aturan untuk saham Anda, atau ketik bobotnya:
rebalance-capital = Hanya dana baru { $capital } yang ditempatkan.
rebalance-nothing = Tidak ada lot utuh yang terjangkau untuk mendekatkan bobotnya.
rebalance-now = Kini
rebalance-after = Jadi
rebalance-target = Target
rebalance-money = Biaya: { $fees }. Sisa kas: { $cash }. Catatan transaksi Anda tidak berubah.
rebalance-note = Ini hitungan pada harga penutupan terakhir, menuju target pilihan Anda. Target disimpan untuk ringkasan dan pengingat pergeseran.
rebalance-fitted = Bobot ini dicocokkan pada harga lampau, dan bukan ramalan. /backtest porto menunjukkan hasil aturan seperti ini.
rebalance-percent = Tulis target dalam persen, misalnya /seimbangkan BBCA:60% TLKM:40%.
rebalance-no-weights = Aturan itu tidak menghasilkan portofolio dari saham ini. Alasannya ada di jawaban perintah berikut.
rebalance-unpriced = Tidak ada harga untuk { $symbols }. Periksa kodenya, atau keluarkan.
rebalance-unmeasured = Target { $symbols } menjadi 0% hanya karena harganya pada periode itu tidak lengkap. Pakai periode yang lebih pendek, atau tulis sendiri bobotnya.
rebalance-left-out = Tidak disertakan karena tidak ada harga: { $symbols }.
