## Choosing by buttons

or-type = Atau ketik:
or-add = Atau tambahkan pada perintah:
capital-example = modal=75jt
pick-stocks = Saham yang mana?
pick-sector = Sektor yang mana?
pick-period = { $stocks }: untuk periode yang mana?
pick-capital = Berapa modalnya?
pick-other-side = Dibandingkan dengan apa?
pick-holdings = Sebutkan tiap saham dengan porsi atau lotnya:
period-years = { $years } tahun
period-ytd = Tahun ini
button-chart = Grafik
button-steps = Langkah
button-excel = Excel
button-lots = Lot
button-backtest = Backtest
button-optimal = Bobot terbaik
button-models = Tujuh aturan
button-risk = Risiko
button-sure = Seberapa yakin?
button-rules = Aturan lain
button-more = Lainnya…
button-page = Jelajahi
button-all = Selengkapnya
button-sharpe = Kinerja
more-for = Pilihan lain untuk
button-period = Periode lain
button-sectors = Sektor…
button-indices = Indeks lain…
pick-index = Indeks yang mana?
legend-overdue = * Evaluasi terbarunya belum saya miliki, jadi yang dipakai daftar terakhir dalam catatan.
button-help = Bantuan
button-show = Tampilkan
button-forgotten = Isi tombol ini sudah tidak tersimpan. Silakan ketik ulang perintahnya.
button-not-yours = Hanya pengirimnya yang bisa mengisi kartu ini.
offer-undo = Batalkan

## Work in progress

progress = Mengambil data dari Yahoo…
progress-count = Mengambil data dari Yahoo: { $done } dari { $total }…
progress-done = Data sudah lengkap. Ini hasilnya.
workbook-caption = Tabel perhitungan lengkap.
inline-waiting = Sedang dihitung… Jika tidak muncul, ketuk Tampilkan.
inline-hint = Ketik kode saham, misalnya BBCA
inline-too-long = Kueri panjang hari ini habis: tanyakan di obrolan

## Lists and settings

save-how = /save perlu sebuah nama, lalu sahamnya.
save-default-name = daftarku
save-name-long = Nama daftar paling panjang { $most } karakter.
save-name-taken = “{ $quote }” sudah punya arti lain, misalnya saham atau indeks, jadi tidak bisa menjadi nama daftar. Tulis nama lain di depan.
save-too-many = Satu obrolan bisa menyimpan { $most } daftar. Hapus dulu salah satunya, dengan /forget dan namanya.
saved = “{ $name }” tersimpan ({ $count }): { $symbols }.
saved-unlisted = Tidak ada di daftar bursa saya, jadi periksa ejaannya: { $symbols }.
saved-american = Tidak tercatat di BEI, jadi yang saya simpan saham Amerikanya: { $symbols }.
saved-replaced = Sebelumnya: { $symbols }.
lists-none = Belum ada yang tersimpan. Kirim berkas CSV atau Excel, atau simpan daftar:
lists-lists = Daftar:
lists-files = Berkas:
lists-older = … dan { $count } berkas yang lebih lama.
lists-statements = laporan keuangan
lists-unnamed = menunggu kode sahamnya (/name)
lists-delete = Untuk menghapus satu:
forget-unknown = Tidak ada daftar atau berkas bernama “{ $quote }”, jadi tidak ada yang dihapus.
forgot-all = Pengaturan, daftar, dan berkas obrolan ini sudah saya hapus.
forgot-one = “{ $name }” sudah dihapus.
forget-restore = Jika tidak sengaja, kirim ulang ini:
forget-backup = Kalau itu tidak sengaja, kirimkan cadangan di atas kepada saya, dan semuanya kembali.
forget-backup-terminal = Kalau itu tidak sengaja, jalankan bobot --restore dengan lokasi cadangannya, dan semuanya kembali.
forget-trades-apart = Catatan transaksi Anda juga dihapus. Itu hanya bisa kembali dengan mengimpor berkas CSV yang saya kirim sebelumnya.
backup-caption = { $parts ->
        [1] Cadangan
       *[other] Bagian { $part } dari { $parts } cadangan
    } data yang dihapus /forget. Kirim atau teruskan kepada saya untuk memulihkannya.
backup-forbidden = Tidak ada yang dihapus. Saya mengirim cadangan lebih dulu, dan grup ini tidak mengizinkan saya mengirim berkas. Izinkan dulu, lalu kirim ini lagi.
backup-damaged = Ini bukan cadangan utuh dari /forget: isinya terpotong atau sudah diubah. Tidak ada yang dipulihkan. Pakai berkas aslinya.
restore-too-many = Satu obrolan bisa menyimpan { $most } daftar, dan cadangan ini akan melampauinya, jadi tidak ada yang dipulihkan. Hapus beberapa dengan /forget dan namanya, lalu kirim lagi.
restored = Dipulihkan dari cadangan: pengaturannya, { $lists } daftar, dan { $files } berkas.
stored-damaged = Ada simpanan yang rusak, jadi saya sisihkan sebagai { $path } dan melanjutkan tanpanya. Periksa /lists dan /settings.
stored-later = Ini disimpan oleh rilis Bobot yang lebih baru, dan saya biarkan apa adanya. Perbarui Bobot untuk memakainya.
settings-title = Pengaturan
settings-saved = Pengaturan tersimpan
settings-language = Bahasa: { $language }
settings-period = Periode bawaan: { $period }
settings-fees = Biaya masuk / keluar: { $fees }
settings-unknown = “{ $quote }” bukan pengaturan. Yang ada: bahasa=, periode=, dan biaya=.
language-en = English
language-id = Bahasa Indonesia
language-auto = Otomatis
admins-only = Hanya admin yang bisa mengubah pengaturan, daftar, dan berkas grup ini. Di obrolan pribadi dengan saya, Anda bebas mengaturnya.
owner-only = Hanya pemilik bot yang bisa mengubah daftar anggota indeks. Untuk daftar Anda sendiri, pakai /save.{ $id ->
    [none] {""}
   *[other] {" "}Jika Anda yang menjalankan bot ini, tambahkan id Anda, { $id }, ke ADMIN_IDS, lalu ketik sendiri perintahnya.
  }
setindex-how = Tulis indeksnya, tanggal mulai berlakunya, lalu perubahannya, seluruh daftarnya, atau “sama”. Daftarnya juga bisa dari berkas CSV. Ini berlaku untuk semua obrolan, dan “batal” menariknya kembali.
setindex-entered = Ini menarik kembali daftar yang pernah Anda masukkan:
setindex-no-index = “{ $quote }” bukan salah satu indeks saya: { $indices }. Tidak ada yang diubah.
setindex-no-date = Daftar perlu tanggal mulai berlakunya, misalnya 2026-12-01. Tidak ada yang diubah.
setindex-bad-date = “{ $quote }” bukan tanggal. Tulis seperti 2026-12-01. Tidak ada yang diubah.
setindex-date = Daftar { $index } bisa mulai antara { $first } dan { $last }, dan tidak boleh berakhir sebelum mulai. Tidak ada yang diubah.
setindex-no-stocks = Saya tidak menemukan saham. Tulis perubahannya (+ISAT -BRIS), seluruh daftarnya, atau “sama” jika evaluasinya tidak mengubah apa pun.
setindex-mixed = Tulis perubahan saja, masing-masing dengan + atau -, atau seluruh daftar tanpa tanda. Tidak ada yang diubah.
setindex-already = Sudah ada di daftar pada tanggal itu: { $symbols }. Tidak ada yang diubah.
setindex-absent = Tidak ada di daftar pada tanggal itu: { $symbols }. Tidak ada yang diubah.
setindex-size = Dengan itu { $index } berisi { $count } saham, padahal seharusnya { $fixed ->
    [true] { $size }
   *[other] sekitar { $size }
  }. Cocokkan dengan pengumumannya. Tidak ada yang diubah.
setindex-unknown = Saya tidak mengenal saham { $symbols }, dan tidak menemukan harganya. Periksa ejaannya. Tidak ada yang diubah.
setindex-unchecked = Ini mungkin saham baru, tetapi Yahoo gagal saat saya tanyai: { $symbols }. Tidak ada yang diubah; coba lagi nanti.
setindex-departed = Ada saham di daftar ini yang saat itu sudah keluar dari bursa. Tidak ada yang diubah.
setindex-row = Baris { $row } perlu nama indeks, tanggal seperti 2026-12-01 di kolom “from”, dan anggotanya. Tidak ada yang diubah.
setindex-same = Daftar itu sudah saya miliki untuk tanggal tersebut, jadi tidak ada yang diubah.
setindex-done = { $index } sejak { $date } berisi { $count } saham, untuk semua obrolan. Masuk: { $came }. Keluar: { $went }. Evaluasi berikutnya { $month }.
setindex-more = Saya juga memasukkan { $count } daftar sebelumnya.
setindex-nothing = Anda belum memasukkan daftar { $index } seperti itu, jadi tidak ada yang bisa ditarik.
setindex-undone = Daftar { $index } Anda sejak { $date } sudah saya tarik kembali.
reviews-title = Daftar indeks yang perlu diperbarui
review-near = { $index } dievaluasi untuk { $month }.
review-overdue = { $index }: evaluasi { $month } sudah lewat.
reviews-how = Setelah bursa mengumumkan perubahannya, kirim seperti ini, atau “sama” jika tidak ada:
admins-unknown = Hanya admin yang boleh mengubah pengaturan, daftar, dan berkas grup ini, dan Telegram tidak memberi tahu siapa adminnya selama anggota disembunyikan. Jadikan saya admin, atau pakai obrolan pribadi dengan saya.
photos-forbidden = Grup ini tidak mengizinkan saya mengirim foto atau berkas, jadi grafiknya tidak bisa ditampilkan. Admin bisa mengizinkannya, atau kirim perintah yang sama di obrolan pribadi.
files-forbidden = Grup ini tidak mengizinkan saya mengirim berkas, jadi Excel-nya tidak bisa dikirim. Admin bisa mengizinkannya, atau kirim perintah yang sama di obrolan pribadi.

## Files

receipt-prices = Saya membaca harga { $frequency } { $symbols }, dari { $from } sampai { $to }.
receipt-price = Untuk dicek: { $symbol } ditutup di { $price } pada { $date }.
receipt-returns = Saya membaca return { $frequency } untuk { $symbols }, dari { $from } sampai { $to }. Untuk dicek: return { $symbol } per { $date } adalah { $change }.
receipt-statements = Saya membaca laporan keuangan { $symbols }, dari { $first } sampai { $last }.
receipt-income = Untuk dicek: laba bersih { $symbol } untuk tahun buku per { $date } adalah { $amount }.
upload-which = Ini harga saham apa?
upload-which-how = Berkasnya tidak menyebutkan. Balas dengan kode sahamnya, atau kirim:
name-no-file = Tidak ada berkas yang menunggu kode saham.
name-not-symbol = “{ $quote }” bukan kode saham. Tulis seperti BBCA, atau IHSG untuk pasar.
chat-full = Satu obrolan bisa menyimpan { $megabytes } MB data, paling banyak { $files } berkas, dan ini melebihinya. Hapus dulu satu berkas, dengan /forget dan namanya.

## Refusals

unknown-command = Tidak ada perintah “{ $quote }”.
not-understood = Saya tidak mengerti “{ $quote }”. Kirim kode saham seperti BBCA, indeks seperti LQ45, atau sebuah perintah.
not-text = Saya membaca perintah, serta berkas CSV atau Excel yang dikirim sebagai dokumen.
limit-minute = Sudah lebih dari { $most } perintah dalam semenit. Silakan kembali { $seconds } detik lagi; sampai saat itu saya tidak menjawab.
limit-day = Jatah { $most } perintah obrolan ini untuk hari ini sudah habis. Silakan kembali setelah pukul 07.00 WIB, sekitar { $hours } jam lagi.
limit-symbols = Itu perlu { $count } kode baru dari Yahoo, sedangkan jatah obrolan ini hari ini tinggal { $left }. Kurangi sahamnya, atau kembali setelah pukul 07.00 WIB, sekitar { $hours } jam lagi. Saham yang datanya sudah ada tetap bisa dipakai.
apology = Maaf, ada kesalahan di pihak saya sehingga itu tidak terjawab. Simpanan Anda tidak hilang. Silakan coba lagi nanti.
