## The file as a whole

file-too-large = Ukuran berkas melebihi { $limit } MB. Sisakan tanggal dan harga penutupan saja, atau pecah menjadi beberapa berkas.
file-too-large-unzipped = Setelah diekstrak, ukuran berkas Excel ini melebihi { $limit } MB. Salin harganya saja ke berkas baru, atau simpan sebagai CSV.
file-too-many-cells = Berkas ini berisi lebih dari { $limit } sel. Hapus kolom yang tidak diperlukan, atau pecah menjadi beberapa berkas.
file-too-many-columns = Ada baris dengan lebih dari { $limit } kolom. Tulis setiap tanggal di barisnya sendiri.
file-too-many-sheets = Berkas ini berisi lebih dari { $limit } sheet. Pecah menjadi beberapa berkas.
file-too-many-symbols = Berkas ini berisi lebih dari { $limit } kode saham. Sisakan saham yang diperlukan saja.
file-too-many-statements = Berkas ini berisi lebih dari { $limit } baris laporan keuangan. Sisakan emiten dan tahun yang diperlukan saja.
file-empty = Berkas ini kosong. Pastikan isinya sudah tersimpan, lalu coba lagi.
file-old-excel = Ini berkas Office format lama (misalnya .xls) atau berkas yang dikunci kata sandi. Simpan sebagai .xlsx atau CSV tanpa kata sandi.
file-other-format = Berkas ini berformat { $format } dan tidak bisa saya baca. Simpan tabelnya sebagai CSV atau .xlsx.
file-not-text = Ini bukan berkas CSV maupun Excel. Simpan tabelnya sebagai CSV atau .xlsx.
file-damaged-workbook = Berkas Excel ini rusak atau tidak lengkap. Buka di Excel, lalu simpan ulang sebagai .xlsx atau CSV.
file-open-quote = Tanda petik di awal sel { $cell } tidak ditutup; mungkin berkasnya terpotong. Hapus tanda itu, atau unduh ulang berkasnya.

## The table

file-no-dates = Kolom tanggal tidak ditemukan. Buat kolom berjudul Tanggal, isi seperti 2024-01-31, lalu taruh harga di sebelahnya.
file-no-header = Kolomnya tidak berjudul, jadi tidak jelas ini harga saham apa. Tambahkan baris pertama seperti Tanggal, BBCA, TLKM.
file-no-price-column = Tanggalnya ada, tetapi harga penutupan tidak ditemukan. Beri kolom harga judul Penutupan atau kode sahamnya, misalnya BBCA.
file-no-prices = Tabel ini hanya berisi judul kolom, tanpa angka. Periksa periode yang diunduh, lalu coba lagi.
file-returns = Angkanya tampak seperti return: banyak yang negatif atau berupa persen. Gunakan harga penutupan; return akan saya hitung sendiri.
file-single-day = Berkas ini hanya memuat satu hari ({ $date }), bukan riwayat harga. Gunakan berkas dengan satu baris untuk setiap hari, minggu, atau bulan.
file-extra-cell = Sel { $cell } (“{ $value }”) tidak punya judul kolom; mungkin ada angka yang terbelah oleh koma. Simpan dengan pemisah titik koma atau sebagai .xlsx, atau beri judul pada kolom itu.
file-second-table = Ada tabel kedua dengan judul kolom berbeda mulai sel { $cell }. Pindahkan ke sheet atau berkas tersendiri.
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
file-mid-month = Datanya bulanan, tetapi { $cell } (“{ $value }”) bukan tanggal 1 maupun akhir bulan. Gunakan harga penutupan akhir bulan beserta tanggalnya, atau harga harian.
file-mid-week = Datanya mingguan, tetapi tanggalnya di tengah minggu, seperti di { $cell } (“{ $value }”). Gunakan harga penutupan hari Jumat beserta tanggalnya, atau harga harian.
file-two-prices = Sel { $otherCell } dan { $cell } memuat harga berbeda untuk { $date }. Sisakan satu baris untuk setiap saham per hari.
file-two-in-period = Sel { $otherCell } dan { $cell } sama-sama memuat harga untuk minggu atau bulan yang mencakup { $date }. Hapus salah satu barisnya.

## Numbers

file-bad-number = Sel { $cell } (“{ $value }”) bukan angka. Perbaiki atau kosongkan sel itu.
file-mixed-numbers = Sel { $cell } (“{ $value }”) dan { $otherCell } (“{ $otherValue }”) memakai tanda desimal yang berbeda. Seragamkan penulisan di kolom itu.
file-lost-thousands = Sel { $cell } (“{ $value }”) tampaknya seribu kali terlalu kecil: pemisah ribuannya kemungkinan terbaca sebagai tanda desimal. Perbaiki sel seperti itu, atau gunakan berkas unduhan asli tanpa menyimpannya ulang di Excel.

## Statements

file-no-symbol-column = Laporan keuangan ini tidak menyebut emitennya. Tambahkan kolom berjudul Kode.
file-bad-currency = Sel { $cell } (“{ $value }”) bukan mata uang. Tulis IDR atau USD.
file-bad-unit = Satuan di sel { $cell } (“{ $value }”) tidak saya kenali. Tulis ribuan, jutaan, atau miliaran, atau 1 untuk nilai penuh.
file-not-annual = { $symbol } punya dua laporan berbeda dalam satu tahun, di { $otherCell } dan { $cell }. Sisakan satu laporan tahunan untuk setiap tahun.

## Remarks

file-dates-swapped-back = Tanggal dan bulan tertukar, seperti yang sering terjadi di Excel, jadi saya kembalikan ({ $count } baris). Contohnya, { $cell } (“{ $value }”) menjadi { $date }.
file-dates-chosen = Sel { $cell } (“{ $value }”) saya baca sebagai { $date }, begitu pula tanggal lainnya: jika dibalik, sebagian jatuh pada akhir pekan.
file-rows-sorted = Tanggal tidak urut di { $cell } (“{ $value }”), jadi barisnya saya urutkan. Pastikan itu bukan salah ketik.
file-sunday-weeks = Data mingguan ini bertanggal hari Minggu. Saya menganggapnya awal pekan, dengan harga penutupan Jumat sesudahnya. Jika maksudnya akhir pekan, ganti dengan tanggal Jumat sebelumnya.
file-last-row-repeated = Hari, minggu, atau bulan terakhir tercatat dua kali. Saya memakai baris yang lebih baru, yaitu { $date }.
file-undated-rows = Baris tanpa tanggal di bawah tabel, mulai { $cell }, tidak saya pakai.
file-symbols-filled = Kode saham yang kosong, seperti di { $cell }, saya isi dengan kode di atasnya.
file-read-as-thousands = Tanda desimal berkas ini tidak bisa dipastikan. Tanda di { $cell } (“{ $value }”) dan sel serupa saya baca sebagai pemisah ribuan.
file-read-as-decimals = Tanda desimal berkas ini tidak bisa dipastikan. Sel { $cell } (“{ $value }”) dan sel serupa saya baca sebagai angka dengan tiga desimal.
file-invalid-prices = Harga nol atau negatif, seperti di { $cell }, tidak saya pakai ({ $count } sel di kolom itu).
file-columns-skipped = Kolom yang judulnya tidak terbaca sebagai kode saham atau harga penutupan tidak saya pakai: { $columns }.
file-returns-skipped = Kolom yang tampaknya berisi return tidak saya pakai: { $columns }.
file-rates-skipped = Kolom { $columns } tidak saya pakai; saya memakai catatan BI rate sendiri. Untuk bunga lain, tambahkan opsi seperti rf=4,5%.
file-empty-symbols = Berkas ini tidak memuat harga untuk { $symbols }.
file-sheets-skipped = Sheet berikut berisi tabel jenis lain dan tidak saya pakai: { $sheets }.
file-figures-skipped = Pos yang tidak saya perlukan atau tidak saya kenali dilewati: { $columns }.
file-currency-assumed = Angka tanpa keterangan mata uang saya anggap dalam rupiah. Untuk dolar, tambahkan kolom berjudul Mata Uang.
file-shares-unscaled = Satuan tabel saya terapkan pada nilai uang, tetapi tidak pada jumlah saham. Jika jumlah saham juga bersatuan, tulis di judul kolomnya.
file-expenses-turned = “{ $column }” mencatat beban sebagai angka negatif, jadi tandanya saya balik.
file-more-remarks = Masih ada { $count } catatan serupa.
