## The file as a whole

file-too-large = Ukuran berkas melebihi { $limit } MB. Sisakan kolom yang diperlukan saja, atau pecah menjadi beberapa berkas.
file-too-large-unzipped = Setelah diekstrak, ukuran berkas Excel ini melebihi { $limit } MB. Salin tabelnya saja ke berkas baru, atau simpan sebagai CSV.
file-too-many-cells = Berkas ini berisi lebih dari { $limit } sel. Hapus kolom yang tidak diperlukan, atau pecah menjadi beberapa berkas.
file-too-many-columns = Ada baris dengan lebih dari { $limit } kolom. Tulis setiap tanggal di barisnya sendiri.
file-too-many-sheets = Berkas ini berisi lebih dari { $limit } sheet. Pecah menjadi beberapa berkas.
file-too-many-symbols = Berkas ini berisi lebih dari { $limit } kode saham. Sisakan saham yang diperlukan saja.
file-too-many-statements = Berkas ini berisi lebih dari { $limit } baris laporan keuangan. Sisakan emiten dan tahun yang diperlukan saja.
file-empty = Berkas ini kosong. Pastikan isinya sudah tersimpan, lalu coba lagi.
file-old-excel = Berkas ini dikunci kata sandi, atau merupakan berkas Office selain Excel 97 ke atas. Simpan sebagai .xlsx atau CSV tanpa kata sandi.
file-other-format = Berkas ini berformat { $format } dan tidak bisa saya baca. Simpan tabelnya sebagai CSV atau .xlsx.
file-not-text = Ini bukan berkas CSV maupun Excel. Simpan tabelnya sebagai CSV atau .xlsx.
file-damaged-workbook = Berkas Excel ini rusak atau tidak lengkap. Buka di Excel, lalu simpan ulang sebagai .xlsx atau CSV.
file-open-quote = Tanda petik di awal sel { $cell } tidak ditutup; mungkin berkasnya terpotong. Hapus tanda itu, atau unduh ulang berkasnya.

## The table

file-no-dates = Kolom tanggal tidak ditemukan. Buat kolom berjudul Tanggal, isi seperti 2024-01-31, lalu taruh harga di sebelahnya.
file-no-header = Kolomnya tidak berjudul, jadi tidak jelas ini harga saham apa. Tambahkan baris pertama seperti Tanggal, BBCA, TLKM.
file-no-price-column = Tanggalnya ada, tetapi harga penutupan tidak ditemukan. Beri kolom harga judul Penutupan atau kode sahamnya, misalnya BBCA.
file-no-prices = Tabel ini hanya berisi judul kolom, tanpa angka. Periksa periode yang diunduh, lalu coba lagi.
file-rates = “{ $columns }” berisi suku bunga atau yield, jadi tidak saya ukur sebagai saham. Saya memakai catatan BI rate sendiri; { $option ->
    [none] untuk bunga lain, tambahkan opsi seperti rf=4,5% pada perintah.
   *[other] untuk memakai rata-rata bunga ini, tambahkan { $option } pada perintah.
  }
file-single-day = Berkas ini hanya memuat satu hari ({ $date }), bukan riwayat harga. Gunakan berkas dengan satu baris untuk setiap hari, minggu, atau bulan.
file-extra-cell = Sel { $cell } (“{ $value }”) tidak punya judul kolom; mungkin ada angka yang terbelah oleh koma. Simpan dengan pemisah titik koma atau sebagai .xlsx, atau beri judul pada kolom itu.
file-repeated-column = Kolom { $otherCell } dan { $cell } sama-sama berarti “{ $value }”. Hapus salah satunya atau ganti judulnya.
file-unnamed-column = Ada beberapa kolom harga, tetapi tidak semuanya menyebut sahamnya. Beri setiap kolom judul berupa kode saham, misalnya BBCA.
file-unnamed-sheet = Sheet “{ $sheet }” tidak menyebut sahamnya. Ganti namanya dengan kode saham, misalnya BBCA, atau hapus sheet itu.
file-bad-symbol = Sel { $cell } (“{ $value }”) bukan kode saham. Tulis kodenya, misalnya BBCA.
file-parts-differ = { $symbol } muncul di beberapa tabel yang frekuensi atau kolom harganya berbeda. Sisakan satu saja.
file-parts-disagree = { $symbol } muncul di beberapa tabel dengan harga berbeda pada { $date }. Sisakan satu saja.

## Dates

file-bad-date = Sel { $cell } (“{ $value }”) bukan tanggal. Tulis seperti 2024-01-31, atau hapus barisnya.
file-missing-date = Sel { $cell } tidak berisi tanggal, padahal barisnya berisi angka. Isi tanggalnya, atau hapus barisnya.
file-mixed-dates = Sel { $cell } (“{ $value }”) diawali tanggal, sedangkan { $otherCell } (“{ $otherValue }”) diawali bulan. Seragamkan penulisannya, seperti 2024-01-31.
file-ambiguous-dates = Sel { $cell } (“{ $value }”) bisa dibaca tanggal dulu atau bulan dulu, dan baris lain tidak memastikannya. Tulis tanggal seperti 2024-01-31.
file-dates-swapped = Sel { $cell } (“{ $value }”) tidak urut dan kemungkinan maksudnya { $date }: tanggal dan bulan tampaknya tertukar di sebagian baris. Perbaiki, atau gunakan berkas unduhan asli tanpa menyimpannya ulang di Excel.
file-shifted-dates = Tanggalnya jatuh pada Minggu sampai Kamis, seperti di { $cell } (“{ $value }”); kemungkinan mundur sehari karena zona waktu. Tambahkan satu hari, atau unduh ulang dalam WIB.
file-too-sparse = Jarak antarbaris satu kuartal atau lebih, seperti di { $cell } (“{ $value }”). Gunakan harga harian, mingguan, atau bulanan.
file-irregular-dates = Jarak antarbaris bukan sehari, seminggu, atau sebulan, seperti di { $cell } (“{ $value }”). Gunakan harga harian, mingguan, atau bulanan.
file-mid-month = Setidaknya satu kolom berisi harga bulanan, tetapi { $cell } (“{ $value }”) bukan tanggal 1 maupun akhir bulan. Gunakan harga penutupan akhir bulan beserta tanggalnya, atau harga harian. Jika Excel membuat tanggal ini dari bulan seperti “Jan 22”, tulis tahunnya lengkap.
file-mid-week = Datanya mingguan, tetapi tanggalnya di tengah minggu, seperti di { $cell } (“{ $value }”). Gunakan harga penutupan hari Jumat beserta tanggalnya, atau harga harian.
file-two-prices = Sel { $otherCell } dan { $cell } memuat harga berbeda untuk { $date }. Sisakan satu baris untuk setiap saham per hari.
file-two-in-period = Sel { $otherCell } dan { $cell } sama-sama memuat harga untuk minggu atau bulan yang mencakup { $date }. Hapus salah satu barisnya.

## Numbers

file-bad-number = Sel { $cell } (“{ $value }”) bukan angka. Perbaiki atau kosongkan sel itu.
file-mixed-numbers = Sel { $cell } (“{ $value }”) dan { $otherCell } (“{ $otherValue }”) memakai tanda desimal yang berbeda. Seragamkan penulisan di kolom itu.
file-lost-thousands = Sel { $cell } (“{ $value }”) tampaknya seribu kali terlalu kecil: pemisah ribuannya kemungkinan terbaca sebagai tanda desimal. Perbaiki sel seperti itu, atau gunakan berkas unduhan asli tanpa menyimpannya ulang di Excel.
file-cut-off = Harga terakhir { $symbol } di { $cell } (“{ $value }”) jauh lebih kecil daripada sebelumnya, jadi berkasnya tampak terpotong. Unduh ulang, atau perbaiki atau hapus baris itu.
file-other-returns = Tabel ini tampaknya berisi return kumulatif, excess, atau abnormal, sehingga hasilnya akan keliru. Pakai harga, atau return tiap periode tanpa kata itu di judul atau nama berkas.
file-bad-return = Sel { $cell } (“{ $value }”) bukan return yang menyambung return sebelumnya. Return tidak bisa melompati celah: lengkapi, atau gunakan harga.

## Statements

file-no-symbol-column = Laporan keuangan ini tidak menyebut emitennya. Tambahkan kolom berjudul Kode.
file-no-statements = Tidak ada laporan keuangan yang bisa saya pakai. Tulis satu baris per emiten dan tahun, di bawah Kode, Tahun, dan angka seperti Laba Bersih, Total Aset, dan Total Ekuitas. Rasio seperti ROA saya hitung sendiri.
file-bad-currency = Sel { $cell } (“{ $value }”) bukan mata uang. Tulis IDR atau USD.
file-bad-unit = Satuan di sel { $cell } (“{ $value }”) tidak saya kenali. Tulis ribuan, jutaan, atau miliaran, atau 1 untuk nilai penuh.
file-units-differ = Total aset { $symbol } di { $otherCell } dan { $cell } berbeda ratusan kali, jadi satuannya mungkin tidak sama. Tulis satuannya di setiap tabel.
file-not-annual = { $symbol } punya dua laporan berbeda dalam satu tahun, di { $otherCell } dan { $cell }. Sisakan satu laporan tahunan untuk setiap tahun.

## Remarks

file-dates-swapped-back = Tanggal dan bulan tertukar, seperti yang sering terjadi di Excel, jadi saya kembalikan ({ $count } baris). Contohnya, { $cell } (“{ $value }”) menjadi { $date }.
file-years-as-days = Excel tampaknya mengubah bulan seperti “Jan 22” menjadi tanggal, jadi saya kembalikan. Misalnya, { $cell } (“{ $value }”) adalah { $month }.
file-closed-days = { $count } tanggal saat bursa tutup tidak saya pakai: akhir pekan, dan hari libur yang diisi harga sebelumnya. Baris itu membuat risiko tampak lebih rendah.
file-monthly-column = { $symbol } hanya berubah sebulan sekali, jadi saya baca sebagai data bulanan.
file-thousands-restored = Harga { $symbol } seribu kali terlalu kecil, seperti di { $cell } (“{ $value }”): pemisah ribuan terbaca sebagai tanda desimal. Harganya saya kalikan seribu.
file-read-returns = Saya membaca return sebagai ganti harga, jadi bisa memberi ukuran kinerja dan bobot, tetapi bukan lot. { $unit ->
    [percent] Angkanya saya baca sebagai persen.
    [relative] Tiap angka saya baca sebagai harga dibagi harga sebelumnya, jadi 1,05 berarti 5%.
    [mixed] Skala kolomnya berbeda-beda, jadi tiap kolom saya baca menurut besar angkanya.
   *[fraction] Angka tanpa tanda % saya baca sebagai pecahan, jadi 0,05 berarti 5%.
  }
file-years-inferred = Sebagian bulan tidak punya tahun. Dari judul dan urutannya, saya anggap datanya dari { $from } sampai { $to }. Jika keliru, tulis tahunnya di tiap baris.
file-unlisted-symbols = { $symbols } saya anggap harga, padahal tidak ada saham berkode itu di BEI. Tulis kode sahamnya, atau hapus dari berkas jika itu data lain.
file-dates-chosen = Sel { $cell } (“{ $value }”) saya baca sebagai { $date }, begitu pula tanggal lainnya: jika dibalik, sebagian jatuh pada akhir pekan.
file-rows-sorted = Tanggal tidak urut di { $cell } (“{ $value }”), jadi barisnya saya urutkan. Pastikan itu bukan salah ketik.
file-sunday-weeks = Data mingguan ini bertanggal hari Minggu. Saya menganggapnya awal pekan, dengan harga penutupan Jumat sesudahnya. Jika maksudnya akhir pekan, ganti dengan tanggal Jumat sebelumnya.
file-last-row-repeated = Hari, minggu, atau bulan terakhir tercatat dua kali. Saya memakai baris yang lebih baru, yaitu { $date }.
file-undated-rows = Baris tanpa tanggal di bawah tabel, mulai { $cell }, tidak saya pakai.
file-symbols-filled = Kode saham yang kosong, seperti di { $cell }, saya isi dengan kode di atasnya.
file-read-as-thousands = Tanda desimal berkas ini tidak bisa dipastikan. Tanda di { $cell } (“{ $value }”) dan sel serupa saya baca sebagai pemisah ribuan.
file-read-as-decimals = Tanda desimal berkas ini tidak bisa dipastikan. Sel { $cell } (“{ $value }”) dan sel serupa saya baca sebagai angka dengan tiga desimal.
file-invalid-prices = Harga nol atau negatif, seperti di { $cell }, tidak saya pakai ({ $count } sel di kolom itu).
file-columns-skipped = Kolom yang menurut judul atau angkanya bukan harga penutupan saham tidak saya pakai: { $columns }.
file-returns-skipped = Kolom yang tampaknya berisi return tidak saya pakai: { $columns }.
file-rates-skipped = { $columns } saya anggap suku bunga dan tidak saya pakai. Saya memakai catatan BI rate sendiri; { $option ->
    [none] untuk bunga lain, tambahkan opsi seperti rf=4,5%.
   *[other] untuk memakai rata-ratanya, tambahkan { $option }.
  }
file-empty-symbols = Berkas ini tidak memuat harga untuk { $symbols }.
file-sheets-skipped = Sheet berikut tidak saya pakai, karena berisi tabel lain atau mengulang tabel yang sama: { $sheets }.
file-tables-skipped = Tabel lain di { $cells } tidak saya pakai, karena berisi angka lain atau mengulang angka yang sama.
file-figures-skipped = Pos yang tidak saya perlukan atau tidak saya kenali dilewati: { $columns }.
file-currency-assumed = Angka tanpa keterangan mata uang saya anggap dalam rupiah. Untuk dolar, tambahkan kolom berjudul Mata Uang.
file-shares-unscaled = Satuan tabel saya terapkan pada nilai uang, tetapi tidak pada jumlah saham. Jika jumlah saham juga bersatuan, tulis di judul kolomnya.
file-expenses-turned = “{ $column }” mencatat beban sebagai angka negatif, jadi tandanya saya balik.
file-more-remarks = Masih ada { $count } catatan serupa.
