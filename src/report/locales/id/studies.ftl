list = { $items }
file-series = { $symbols } ({ $name })
list-and-more = { $shown } dan { $more } lainnya
frequency-daily = harian
frequency-weekly = mingguan
frequency-monthly = bulanan
sector-energy = Energi
sector-materials = Barang baku
sector-industrials = Perindustrian
sector-staples = Konsumen primer
sector-cyclicals = Konsumen nonprimer
sector-health = Kesehatan
sector-finance = Keuangan
sector-property = Properti
sector-technology = Teknologi
sector-infrastructure = Infrastruktur
sector-transport = Transportasi
tier-high = tinggi
tier-medium = sedang
tier-low = rendah
model-index = Indeks tunggal
model-correlation = Korelasi konstan
model-markowitz = Markowitz
model-shrunk = Kovarians susut
goal-minrisk = Risiko terkecil
goal-parity = Paritas risiko
goal-equal = Bobot sama rata
rule-index = Tunggal
rule-correlation = Korelasi
rule-markowitz = Markowitz
rule-shrunk = Susut
rule-minrisk = Risiko min
rule-parity = Paritas
rule-equal = Rata
not-advice = Data historis untuk belajar. Bukan saran investasi.
demo-label = DEMO: pasar simulasi dengan kode saham rekaan, bukan harga nyata.
from-files = Dari berkas Anda: { $series }.

## Tables

column-stock = Saham
column-weight = Bobot
column-portfolio = Portofolio
column-per-year = Per tahun
column-per-period = { $frequency ->
    [daily] Per hari
    [weekly] Per minggu
   *[monthly] Per bulan
  }
column-mine = Saya
column-model = Model
column-equal = Rata
column-year = Tahun
column-bull = Bull
column-bear = Bear
column-lots = Lot
column-close = Harga
column-target = Target
column-value = Nilai
column-rank = Peringkat
column-passes = Lolos
column-day = Hari
column-stays = Bertahan
column-promised = Janji
column-delivered = Nyata
column-risk-share = Andil risiko
row-return = Return
row-return-short = Ret
row-risk = Risiko
row-risk-short = Rsk
row-drawdown = Drawdown
row-turnover = Perputaran
row-whole-period = Seluruhnya
row-total-return = Total
row-stocks = Saham
row-held = Dipegang
row-others = +{ $count }
row-invested = Dalam saham
row-fees = Biaya
row-cash = Sisa kas
row-differential = Diferensial
row-realised = Nyata
row-market = Pasar
row-historical = Historis
row-normal = Normal
yes = ya
no = tidak
notes-title = Catatan
notes-cut = Selebihnya tidak muat di sini; lengkapnya ada di Excel.
legend-mean = Return adalah rata-rata periode itu, tidak dimajemukkan.
legend-fitted = Return adalah rata-rata periode itu, tidak dimajemukkan. Bobotnya dicocokkan ke periode itu, jadi ini bukan ramalan.
legend-fitted-risk = Return adalah rata-rata periode itu, tidak dimajemukkan. Bobotnya dicocokkan ke risiko periode itu, dan risiko sesudahnya cenderung lebih tinggi.
legend-realised = Risiko adalah taksiran tiap model. Nyata adalah yang benar-benar dialami bobot itu.
legend-compounded = Return dihitung majemuk.
legend-treynor = * Beta 0,1 atau kurang, jadi Treynor kurang berarti dan tidak diperingkat.
rows-hidden = { $count } lainnya ada di Excel.

## The optimal portfolio

lead-sharpe = { $held } dari { $total } saham masuk portofolio.
lead-minrisk = Kombinasi dengan risiko terkecil memuat { $held } dari { $total } saham, berapa pun returnnya.
lead-parity = Semua { $held } saham dipegang, agar masing-masing menyumbang risiko yang sama.
lead-equal = Semua { $held } saham dipegang dengan bobot sama rata.
why-no-stock-beats-risk-free = tak satu pun saham yang rata-rata returnnya melebihi bunga bebas risiko { $rate } setahun.
why-no-positive-beta-beats-risk-free = metode jurnal hanya memakai beta positif, dan tak satu pun melebihi bunga bebas risiko { $rate } setahun.
why-no-stock-passed = tak ada saham yang lolos saringan.
why-cap-cannot-be-met = dengan paling banyak { $cap } per saham, jumlahnya tidak bisa mencapai 100%.
why-no-capped-portfolio-beats-risk-free = dengan paling banyak { $cap } per saham, tak ada kombinasi yang melebihi bunga bebas risiko { $rate } setahun.
why-sector-cap-cannot-be-met = dengan paling banyak { $sectorCap } per sektor, jumlahnya tidak bisa mencapai 100%.
why-no-allowed-portfolio-beats-risk-free = dalam batas-batas ini tak ada kombinasi yang berjumlah 100% dan melebihi bunga bebas risiko { $rate } setahun.
why-no-subset-found = pencarian saya berhenti sebelum menemukan kombinasi sesedikit itu yang memenuhi batas-batas ini.
why-riskless-mix = ada kombinasi saham ini yang tampak tanpa risiko sama sekali. Itu hanya tanda bahwa data returnnya terlalu sedikit untuk model ini.
no-portfolio = Tidak ada portofolio: { $why }
paper-not-optimal = Metode jurnal tidak optimal: Sharpe-nya { $sharpe }, sedangkan optimum eksak { $exact }.
afterwards-complete = Hasil 12 bulan sesudahnya, sampai { $month }: { $portfolio }, sedangkan { $market } { $index }.
afterwards-partial = Jika dipegang sesudahnya, sampai harga terakhir pada { $date }: { $portfolio }, sedangkan { $market } { $index }.
afterwards-none = Belum ada harga sesudahnya, jadi bobot ini belum teruji: yang dicocokkan ke masa lalu selalu tampak bagus. Backtest menunjukkan hasil nyatanya selama ini.
range = Rentang 80% untuk { $months }, dari risikonya saja: { $low } sampai { $high }.
range-money = Rentang 80% lot ini selama { $months }: { $low } sampai { $high }. Sekitar satu dari sepuluh tahun lebih buruk dari itu.
range-money-none = Harga terbaru saham-saham ini terlalu sedikit untuk menghitung rentang dalam uang.
range-table = Rentang 80% untuk { $months }, dari risikonya saja:
range-record = Rentang 80% untuk tahun berikutnya tepat { $inside } dari { $total } kali: { $below } kali hasilnya di bawah, { $above } kali di atas.
note-range = Sekitar satu dari sepuluh tahun berakhir di bawah rentang 80%, dan satu lagi di atasnya. Rentang ini dihitung dari risiko nyata (paling sedikit { $floor }), di sekitar bunga bebas risiko + beta × { $premium }. Rata-rata masa lalu tidak dipakai.
caution-stock = { $symbol } saja sudah { $weight }.
caution-sector = Satu sektor, { $sector }, mencapai { $share }.
caution-stock-and-sector = { $symbol } saja sudah { $weight }, dan satu sektor, { $sector }, mencapai { $share }.
caution-risk = Risiko sebenarnya { $realised }, bukan { $model }: saham-saham ini bergerak bersama.
caution-few-returns = Hanya { $returns } return untuk { $stocks } saham: hasil ini banyak ditentukan kebetulan.
caution-small = { $count } dari { $total } saham bobotnya di bawah { $weight }.
warn-unproven = Ini { $top } saham terbaik yang ditemukan pencarian saya. Kombinasinya terlalu banyak untuk membuktikan tidak ada yang lebih baik.
stability = Bertahan: seberapa sering saham terpilih lagi saat tanggal-tanggal periode itu diundi ulang { $draws } kali. { $count } dari { $total } bertahan di paling sedikit 80%. Ini menguji pilihan di dalam periode itu, bukan masa depan.

## Lots

lots-title-abroad = { $capital } pada harga penutupan { $date }
lots-title = { $capital } dalam lot utuh, pada harga penutupan { $date }
lots-differ = Lot ini berbeda dari bobotnya: { $misplaced } modal tidak pada tempatnya, dan { $cash } tersisa sebagai kas. Pada periode itu rata-rata returnnya { $mean } setahun, risikonya { $stdev }, dan Sharpe-nya { $sharpe }.
warn-too-dear = Satu lot terlalu mahal untuk porsi modalnya: { $symbols }.
warn-old-close = Sudah lama tidak ada transaksi, jadi harganya belum tentu bisa didapat: { $items }.
warn-close-passed-over = Harga terakhir tidak masuk akal ({ $items }), jadi dipakai harga sebelumnya. Cek harganya di sekuritas Anda.
warn-close-doubtful = Harga terakhir muncul setelah lonjakan melebihi batas harian: { $items }. Cek harganya di sekuritas Anda.
warn-large-position = Lebih dari sepersepuluh nilai transaksi hariannya, jadi sulit didapat pada harga ini atau dilepas: { $items }.
note-lots = Satu lot { $shares } lembar, dengan biaya { $fee }.
note-lots-some = Satu lot { $symbols } adalah { $shares } lembar.
legend-units = “Lot” menghitung { $items }.
item-unit = { $symbols } { $unit ->
    [shares] dalam lembar
    [ounces] dalam troy ounce (31,1 g)
   *[units] dalam koin atau unit
  }
warn-capital-currency = Modalnya { $capital }, bukan rupiah.
offer-in-rupiah = Maksud saya { $capital }
warn-dollar-held = USD di sini adalah dolar yang dipegang tunai, jadi semua diukur dalam rupiah. Untuk hasil dalam dolar, pakai currency=USD.
note-lots-fee = Biayanya { $fee }.

## Steps

steps-title = Langkah: { $heading }
steps-estimates = 1. Taksir tiap saham dari { $count } return { $frequency }. Rf { $rf } dan varians pasar σm² { $variance }. Angka di sini per periode.
steps-example = Untuk { $symbol }: E(R) { $mean }; β { $beta }; σe² { $residual }.
steps-paper-residual = Seperti di jurnal, σe² di sini var(R) + β²·σm², padahal modelnya memakai tanda kurang.
steps-erb = 2. Urutkan menurut excess return to beta, ERB = (E(R) − Rf) / β.
steps-ci = 3. Menuruni urutan itu, Ci = σm²·ΣA / (1 + σm²·ΣB), dengan A = (E(R) − Rf)·β/σe² dan B = β²/σe². Saham masuk selama ERB-nya di atas Ci-nya. Ci terakhir yang demikian adalah cut-off, C* = { $cutoff }.
steps-ci-paper = 3. Untuk tiap saham sendiri-sendiri, Ci = σm²·A / (1 + σm²·B), dengan A = (E(R) − Rf)·β/σe² dan B = β²/σe². Yang terbesar adalah cut-off, C* = { $cutoff }. Saham masuk jika ERB-nya di atas itu.
steps-z = 4. Zi = (E(R) − Rf − β·C*) / σe², dan bobotnya Zi / ΣZ.
steps-weight-example = { $symbol }: { $z } / { $total } = { $weight }
steps-negative-beta = ERB tidak bisa mengurutkan beta nol atau negatif. Saham seperti itu masuk jika E(R) − Rf di atas β·C*; yang masuk ditaruh paling atas: { $symbols }.
steps-capped = Tabel ini menunjukkan bobot sebelum batas Anda. Bobot yang dibatasi dihitung ulang, bukan dipangkas dari sini.
steps-none = Tak ada saham dengan Zi positif, jadi tidak ada cut-off.
steps-normality = Mula-mula uji Lilliefors. D adalah selisih terbesar dari kurva normal, dan saham lolos jika p di atas 0,05.
steps-correlation = 1. Taksir rata-rata dan σ tiap saham dari { $count } return { $frequency }. Rf { $rf }, dan rata-rata korelasi semua pasangan ρ = { $rho }. Angka di sini per periode.
steps-ers = 2. Urutkan menurut excess return to standard deviation, ERS = (E(R) − Rf) / σ.
steps-ck = 3. Menuruni urutan, Ck = ρ / (1 − ρ + k·ρ) × jumlah k ERS teratas. Saham masuk selama ERS-nya di atas Ck-nya. Ck terakhir yang demikian adalah cut-off, C* = { $cutoff }.
steps-z-correlation = 4. Zi = (ERS − C*) / ((1 − ρ)·σ), dan bobotnya Zi / ΣZ.
steps-covariance = 1. Dari { $count } return { $frequency }, { $model ->
    [markowitz] hitung kovarians tiap pasangan saham.
    [shrunk] kovarians tiap pasangan adalah δ·βi·βj·σm² + (1 − δ) × kovarians sampel, dengan δ = { $value }.
    [correlation] kovarians tiap pasangan adalah ρ·σi·σj, dengan ρ = { $value }.
   *[index] kovarians tiap pasangan adalah βi·βj·σm².
  } Dari { $total } saham, ini yang bobotnya terbesar, dalam %² per periode:
steps-correlations = 2. Kovarians dibagi kedua standar deviasinya adalah korelasi:
steps-solve = 3. Dengan σp² = ΣΣ wi·wj·σij, cari bobot yang tidak negatif dan berjumlah 1, { $goal ->
    [minrisk] yang membuat σp terkecil. Solver di Excel memberi hasil yang sama.
    [parity] yang membuat wi·Σ wj·σij sama untuk tiap saham.
   *[sharpe] yang membuat (E(Rp) − Rf) / σp terbesar. Solver di Excel memberi hasil yang sama.
  }
steps-solved = Hasilnya E(Rp) = { $mean } dan σp = { $stdev } per periode.

## Sharpe, Treynor and Jensen

ranked-by = Diurutkan menurut { $index }, per tahun, dari rata-rata return.
ranking-verdict = { $best } di urutan pertama. Diukur terhadap risikonya, { $count } dari { $total } saham mengungguli { $market }.
growth-line = { $name }: total { $total }.
verdict-total = { $name } { $outcome ->
    [ahead] mengungguli { $market }: totalnya { $own }, berbanding { $index }.
    [behind] kalah dari { $market }: totalnya { $own }, berbanding { $index }.
   *[level] setara dengan { $market }: totalnya { $own }.
  }
card-paid = { $paid ->
    [true] Rata-rata hasilnya di atas bunga bebas risiko, yang { $rate } setahun.
   *[other] Rata-rata hasilnya di bawah bunga bebas risiko, yang { $rate } setahun, jadi risikonya tidak terbayar.
  }
card-return = Rata-rata return { $mean } setahun dengan risiko { $stdev }; totalnya { $total }{ $compound ->
    [none] .
   *[other] , atau { $compound } setahun secara majemuk.
  } Beta { $beta }: { $stance ->
    [aggressive] agresif, berayun lebih kuat daripada pasar.
    [defensive] defensif, tidak sepenuhnya mengikuti pasar.
    [contrary] cenderung bergerak berlawanan dengan pasar.
   *[neutral] bergerak seiring pasar.
  }
card-sharpe = Sharpe { $value }
card-sharpe-text = return dikurangi bunga bebas risiko, untuk tiap satuan risiko total. Selang 95%: { $low } sampai { $high }.
card-treynor = Treynor { $value }
card-treynor-text = kelebihan return yang sama untuk tiap satuan risiko pasar (beta).
card-treynor-unreliable = betanya 0,1 atau kurang, jadi angka ini kurang berarti.
card-jensen = Jensen { $value }
card-jensen-text = return setahun di luar yang dijelaskan betanya. { $verdict ->
    [luck] Ini bisa saja kebetulan (t = { $t }).
    [real] Kebetulan saja jarang menghasilkan ini (t = { $t }).
   *[none] Nilainya nol untuk pasar itu sendiri.
  }
note-card = Sortino hanya menghitung penurunan sebagai risiko. M² adalah return pada risiko setara pasar, dan return diferensial adalah keunggulannya atas pasar pada risiko yang sama. Drawdown adalah penurunan terdalam dari puncak di antara tanggal sampel.
warn-own-life = Harga { $symbol } baru ada sejak { $date }, jadi diukur sejak saat itu.
price-title = Harga penutupan sampai { $date }
price-close = { $close } pada { $date }, { $change } dalam sehari.
price-native = Dalam mata uangnya sendiri, { $close } pada { $date }.
price-gold = Itu harga satu troy ounce di bursa berjangka, atau { $gram } per gram. Emas batangan di toko lebih mahal.
price-changes = Sebulan: { $month }. Tahun ini: { $year }.
price-range = Selama 12 bulan: antara { $low } dan { $high }.
price-yield = Dividen 12 bulan terakhir setara { $share } dari harganya.
note-price = Ini harga penutupan harian, bukan harga saat ini. Perubahannya tidak menghitung dividen.

## The screen

funnel = { $tested } saham → { $normal } normal → { $positive } positif pada ketiga indeks → { $held } masuk
funnel-untested = { $tested } saham → { $positive } positif pada ketiga indeks → { $held } masuk
fell-not-normal = Return tidak normal ({ $count }): { $symbols }.
fell-below-risk-free = Sharpe tidak positif ({ $count }): { $symbols }.
fell-negative-beta = Beta negatif, sehingga Treynor negatif ({ $count }): { $symbols }.
fell-negative-jensen = Jensen tidak positif ({ $count }): { $symbols }.
fell-below-cutoff = Di bawah cut-off ({ $count }): { $symbols }.
note-lilliefors = Normalitas diuji dengan Kolmogorov-Smirnov berkoreksi Lilliefors, pada taraf 5%.

## Regimes

regime-split = { $bull } periode bullish ({ $market } di atas { $threshold }) dan { $bear } bearish.
regime-bull = Bullish
regime-bear = Bearish
regime-nothing-beats = { $regime }: tak ada saham yang melebihi bunga bebas risiko, jadi tidak ada portofolio.
regime-fell-least = Yang turun paling sedikit, per periode: { $stocks }.
regime-crossed-bull = Portofolio bullish pada periode bearish: { $mean } per periode, Sharpe { $sharpe }.
regime-crossed-bear = Portofolio bearish pada periode bullish: { $mean } per periode, Sharpe { $sharpe }.
regime-hindsight = Kondisi pasar baru diketahui sesudah terjadi, jadi tak seorang pun bisa berpindah portofolio tepat waktu.
regime-dates = Bearish: { $dates }. Selebihnya bullish.

## Fundamentals

fundamental-lead = Sharpe terbaik dicapai { $best }. { $count } dari { $total } portofolio mengungguli Sharpe { $market }.
fundamental-ranks = Peringkat bersama { $market } (1 terbaik; untuk risiko, terendah):
fundamental-members = Anggota sejak { $date }, dari yang terbesar:
note-formations = Portofolio dibentuk pada tanggal dasar dan tiap April dari laporan yang saat itu sudah terbit, dengan bobot nilai pasar jika diketahui. Pemilihan sahamnya tetap memakai seluruh periode.
note-sat-out = Tidak ikut { $factor } karena datanya kurang{ $factor ->
    [ROA] :
   *[other] {" "}atau ekuitasnya negatif:
  } { $symbols }.
note-no-eva = Termasuk sektor keuangan, jadi tanpa EVA: { $symbols }.
note-eva = EVA mengandaikan biaya ekuitas { $name } + beta × { $premium }, dan biaya utang sebesar bunga yang dibayar, atau bunga itu + { $spread }; pajak sesuai laporan, atau { $tax }. Laporan dalam dolar dikonversi pada akhir tahun buku. Sektor keuangan BEI dan ekuitas negatif tidak punya EVA. Kelompoknya bisa berubah bila asumsi ini berubah.
warn-looks-ahead = Metode jurnal mengurutkan sekali saja, dengan rata-rata seluruh periode. Itu memakai data masa depan: portofolio ini mustahil dibentuk saat itu.
warn-factor-lacking = Tidak ada portofolio { $factor }: pada { $date } kurang dari tiga saham memilikinya.
warn-no-dollar = Kurs { $symbol } tidak tersedia, jadi emiten yang melapor dalam dolar tidak punya EVA.
warn-no-shares = Sebagian besar tidak punya jumlah saham beredar, atau harga untuk menilainya, jadi tiap portofolio memakai bobot sama rata, bukan nilai pasar. Tambahkan kolom Saham Beredar untuk mengubahnya.

## Comparisons

compare-title = Perbandingan
compare-changes = { $from } → { $to }. Masuk: { $came }. Keluar: { $went }.
compare-none = tidak ada
compare-stocks = Hasil akhir tertinggi dicapai { $grew }, dan risiko terendah dimiliki { $calmest }.
differs-figure = Yang paling berbeda adalah { $figure ->
    [return] returnnya
    [risk] risikonya
    [beta] betanya
   *[sharpe] rasio Sharpe-nya
  }: { $firstValue } pada { $first } dan { $secondValue } pada { $second }.
differs-holdings = Yang paling berbeda adalah isinya: bobot yang sama antara { $first } dan { $second } sebesar { $shared }.
differs-no-portfolio = Yang paling mencolok: sama sekali tidak ada portofolio pada { $sides }.
differs-nothing = Semuanya menghasilkan portofolio yang sama.

## Backtests

backtest-title = Backtest: { $heading }
backtest-lead = Model menjanjikan Sharpe { $promised }, kenyataannya { $delivered }.
backtest-lead-risk = Model menjanjikan risiko { $promised }, kenyataannya { $delivered }.
backtest-luck = Selisih Sharpe-nya dari bobot sama rata masih sebatas kebetulan (p { $p }).
backtest-real = Kebetulan saja jarang membuat Sharpe-nya sejauh ini dari bobot sama rata (p { $p }), kecuali banyak aturan yang dicoba.
backtest-no-promise = Model tidak pernah menemukan portofolio, jadi dananya terus berupa kas.
backtest-how = Tiap { $months } bulan dipakai bobot dari { $window } bulan sebelumnya: { $count } kali. “Rata” memegang saham yang sama dengan bobot sama rata.
backtest-exact = Metode jurnal tidak optimal: optimum eksak menjanjikan { $exact }.
note-backtest-fees = Biaya { $entry } saat masuk dan { $exit } saat keluar, dan bobot bergeser di antara penyeimbangan. Anggota indeks sesuai tanggalnya masing-masing. Perputaran adalah porsi yang diganti dalam setahun.
note-backtest-equal-market = EW kembali sama rata tiap bulan, tanpa biaya. “Rata” bergeser di antara penyeimbangan dan membayar biaya.
warn-members-missing = Tidak ada harga untuk { $symbols }. Tanpa saham itu, hasilnya mungkin tampak lebih baik.
warn-stalled = Berhenti diperdagangkan saat dipegang dan dinilai pada harga terakhir, sehingga hasilnya tampak lebih baik: { $symbols }.
warn-cash = Pada { $count } dari { $total } tanggal tidak ada portofolio, jadi dananya berupa kas.
models-title = Tujuh aturan: { $heading }
models-how = Tiap { $months } bulan, tiap aturan memilih dari { $window } bulan sebelumnya: { $count } kali, { $fees }.
legend-models = Angkanya per tahun, dan return dimajemukkan. Janji adalah hasil pencocokan aturan itu sendiri. p di atas 0,05 berarti selisih Sharpe-nya dari bobot sama rata sebatas kebetulan.
verdict-luck = Tidak ada aturan yang Sharpe-nya berbeda dari bobot sama rata melebihi kebetulan.
verdict-better = Dalam periode ini, Sharpe aturan berikut mengungguli bobot sama rata melebihi kebetulan, dan itu bukan ramalan: { $better }.
verdict-worse = Tidak ada aturan yang Sharpe-nya mengungguli bobot sama rata melebihi kebetulan, dan yang berikut justru tertinggal: { $worse }.
verdict-both = Dalam periode ini, melebihi kebetulan, yang mengungguli Sharpe bobot sama rata: { $better }, dan yang tertinggal: { $worse }.
warn-cash-rules = Dari { $total } tanggal, sebagian tanpa portofolio, jadi dananya berupa kas: { $items }.
item-cash = { $rule } { $count } kali
note-models = Empat yang pertama mencari Sharpe terbaik: dengan indeks tunggal, korelasi konstan, kovarians Markowitz, dan kovarians yang disusutkan ke arah indeks. Risiko min dan Paritas hanya memakai risiko indeks tunggal. Tiap p berasal dari uji Jobson dan Korkie, dengan penyesuaian Holm untuk enam uji.

## Own portfolio

portfolio-title = Portofolio saya: { $period }
portfolio-lead = Sharpe { $own }, sedangkan { $market } { $index }.
portfolio-subject = Kombinasi ini
portfolio-optimum = Kombinasi model dari saham yang sama, dicocokkan setelah tahu hasilnya, mencapai { $sharpe }.
portfolio-beats-model = Portofolio Anda mengungguli kombinasi model dari saham yang sama, yang mencapai { $sharpe }. Model hanya menangkap sebagian dari gerak bersama antarsaham.
portfolio-no-optimum = Model tidak punya kombinasi pembanding dari saham-saham ini: { $why }
portfolio-value = Nilainya { $value } pada harga penutupan { $date }.
note-constant-weights = Bobot kedua portofolio dijaga tetap, tanpa biaya.
warn-rescaled = Angka kinerja dihitung dari saham lainnya, yang diskalakan ulang menjadi 100%.
warn-unvalued = Tidak ikut dinilai karena harganya tidak ada: { $symbols }.
risk-title = Risiko: { $heading }
risk-lead = Pada { $share } { $frequency ->
    [daily] hari
    [weekly] minggu
   *[monthly] bulan
  } terburuk, hasilnya { $loss } atau lebih buruk (VaR), rata-rata { $shortfall } (CVaR).
risk-worst = { $frequency ->
    [daily] Hari terburuk { $change }, pada { $when }.
    [weekly] Minggu terburuk { $change }, sampai { $when }.
   *[monthly] Bulan terburuk { $change }, pada { $when }.
  } Semua ini bukan batas kerugian.
risk-yearly = Risikonya { $risk } setahun, sedangkan { $market } { $index }. Penurunan terdalamnya { $drawdown }.
risk-pair = Korelasi { $first } dan { $second } adalah { $r }.
risk-pairs = { $first } dan { $second } paling searah: korelasinya { $r }, sedangkan rata-ratanya { $mean }.
risk-in-money = Untuk angka dalam uang, tulis jumlah lot atau tambahkan modal={ $amount }.
warn-thin-tail = Dari { $returns } return, hanya { $count } yang terburuk yang mendasari angka historis.
warn-capital-unused = Nilai uangnya dari lot Anda, jadi capital= tidak dipakai.
note-risk-weights = Bobotnya dijaga tetap, tanpa biaya.
note-risk-equal = Karena jumlahnya tidak disebut, bobot tiap saham sama dan dijaga tetap.
note-tail = VaR adalah value at risk dan CVaR adalah expected shortfall, keduanya sebagai kerugian. Historis memakai return apa adanya. Normal mencocokkan kurva lonceng, yang cenderung meremehkan kerugian langka.
note-tracking = Terhadap { $market }, tracking error-nya { $error } setahun dan information ratio-nya { $ratio }.

## Members

members-count = { $count } saham:
members-changes = Perubahan:
members-earlier-changes = { $count } perubahan sebelumnya ada di Excel.
members-period = { $index }: { $start ->
    [unknown] sudah menjadi anggota pada { $from }, awal catatan saya
   *[known] masuk pada { $from }
  }; { $end ->
    [unknown] masih anggota pada { $to }, batas catatan saya.
   *[known] anggota sampai { $to }.
  }
members-gaps = Saya tidak punya catatan untuk { $gaps }.
members-never = { $symbol } tidak tercatat dalam indeks mana pun.
note-members-always = { $index } di sini adalah { $count } saham yang terus menjadi anggota, seperti di jurnal. Cara ini memakai informasi yang baru diketahui belakangan. Untuk menghindarinya, tambahkan members=start.
note-members-any = { $index } di sini adalah { $count } saham yang pernah menjadi anggota, termasuk yang baru masuk belakangan.
note-members-start = { $index } di sini adalah { $count } anggotanya pada awal periode.
note-members-end = { $index } di sini adalah { $count } anggotanya pada akhir periode. Cara ini memakai informasi yang baru diketahui belakangan. Untuk menghindarinya, tambahkan members=start.
note-record-ended = Catatan { $index } berakhir pada { $date }; daftar terakhirnya dianggap berlaku sampai evaluasi berikutnya.
warn-review-overdue = Evaluasi { $index } untuk { $month } sudah lewat dan belum ada di catatan saya, yang berakhir pada { $date }. Daftar terakhirnya yang dipakai, jadi anggotanya mungkin sudah berubah.
note-record-owner = Ada daftar { $index } di sini yang dimasukkan oleh pemilik bot ini.
note-record-reviews-only = Catatan { $index } tidak memuat saham yang tercatat di antara dua evaluasi.
departed-merged = { $symbol } bergabung ke { $successor } pada { $date }, dan tidak diperdagangkan lagi.
departed-delisted = { $symbol } dihapus dari bursa (delisting) pada { $date }.
note-record-hole = Tidak ada catatan { $index } dari { $from } sampai { $to }; dipakai daftar tercatat yang terdekat.
note-record-inferred = Sebagian daftar { $index } ini disimpulkan dari data indeks, bukan dari pengumuman.
note-survivors = Saham yang sudah delisting tidak ada di daftar bursa, sehingga masa lalu tampak lebih baik.
note-listings-ended = Daftar saham berakhir pada { $date }; yang tercatat sesudahnya belum ada.
warn-idle-removal = Saham ini memang tidak termasuk, jadi tidak perlu dikeluarkan: { $names }.

## Prices and periods

note-sample = { $count } return { $frequency } sejak { $base }, { $price ->
    [close] tanpa dividen
    [given] dari harga apa adanya
   *[adjusted] termasuk dividen
  }. { $origin ->
    [typed] Bunga bebas risiko { $rate }, sesuai isian.
    [abroad] Rata-rata { $name } { $rate }.
   *[bank] BI rate rata-rata { $rate }.
  }
rate-home = BI rate
rate-bill = bunga T-bill AS 13 minggu
rate-policy = suku bunga acuan
measured-in = Dalam { $currency ->
    [IDR] rupiah
    [USD] dolar AS
   *[other] { $currency }
  }{ $converted ->
    [true] {" "}dengan kurs tiap hari
   *[false] {""}
  }{ $market ->
    [none] .
   *[other] , terhadap { $market }.
  }
item-name = { $symbol }: { $name }
item-name-gold = { $symbol }: emas ({ $name }), per troy ounce
note-converted = Harga asing adalah penutupan terakhirnya dikali kurs terakhir ({ $rates }), jadi return dan risikonya mencakup gerak kurs. Pajak dan selisih kurs penukaran tidak dihitung.
after-fees = setelah biaya
no-fees-abroad = tanpa biaya untuk aset asing
note-no-foreign-fees = Aset asing dihitung tanpa biaya, karena tiap broker sangat berbeda. biaya= menetapkan satu biaya untuk semuanya.
warn-mixed-daily = Pasar-pasar ini tutup pada jam yang berbeda, jadi return harian membuat beta dan korelasi tampak terlalu kecil.
warn-twin = { $symbol } di sini adalah { $company }, tercatat di BEI. Untuk { $kind ->
    [gold] logam emas
   *[stock] { $name }
  }, ketik { $twin }.
warn-may-be-slip = { $symbol } tidak tercatat di BEI, jadi ini saham Amerika { $name }. Maksud Anda { $meant }?
warn-file-currency = { $symbol } dari berkas Anda saya anggap dalam rupiah. Jika dalam dolar, tambahkan currency=USD.
warn-rate-move = Ada kurs yang tampak keliru, begitu pula angka yang dihitung dengannya: { $items }.
warn-rate-holes = Kurs kosong selama beberapa waktu, jadi dipakai kurs sebelumnya: { $items }.
warn-wild-move = Naik lebih dari dua kali lipat atau turun lebih dari separuh dalam sehari, jadi datanya mungkin keliru: { $items }.
note-unit-mended = Satuan harga di Yahoo berganti, misalnya dari pence ke pound, jadi saya samakan: { $items }.
note-alpha-flattered = Indeks tidak memuat dividen, jadi alfa tampak lebih tinggi kira-kira sebesar imbal hasil dividen pasar.
note-equal-market = Pasar di sini, EW, adalah rata-rata return saham-saham ini.
note-own-calendar = Karena { $index } tidak tersedia, hari bursa mengikuti tanggal sahamnya.
note-blume = Beta dalam model memakai penyesuaian Blume: ⅔ taksiran ditambah ⅓.
note-cap = Bobot tiap saham paling banyak { $cap }.
caution-index-abroad = Model ini menghubungkan saham hanya lewat indeks, yang hampir tidak menjelaskan aset asing, jadi Sharpe-nya tampak lebih baik. model=markowitz memakai gerak bersama yang sebenarnya.
offer-markowitz = Dengan Markowitz
warn-no-sector = Sektor { $symbols } tidak saya ketahui, jadi masing-masing dihitung sebagai sektor tersendiri.
note-sector-cap = Tidak ada sektor yang melebihi { $cap }.
note-top = Paling banyak { $top } saham dipegang: kombinasi terbaiknya, yang belum tentu bobot-bobot terbesar tanpa batas itu.
note-model-correlation = Tiap pasangan saham dianggap berkorelasi sebesar rata-ratanya{ $value ->
    [none] .
   *[other] , { $value }.
  }
note-model-markowitz = Risikonya dari kovarians sampel itu sendiri. Sebagian besar hanya derau bila sahamnya banyak dan returnnya sedikit.
note-model-shrunk = Kovarians sampel ditarik ke arah indeks tunggal, menurut Ledoit dan Wolf{ $value ->
    [none] .
   *[other] , sebesar { $value }.
  }
note-goal-minrisk = Saat dijalankan ke depan pada LQ45, IDX30, dan JII dari 2017 sampai 2025, risiko terkecil lebih tenang daripada bobot sama rata, dan hampir selalu kalah dalam return per risiko. Bila dicocokkan pada return bulanan, risikonya sekitar 1,5 kali yang dijanjikan.
note-goal-parity = Paritas risiko mengabaikan return. Saham yang tertahan batas bobot menyumbang risiko lebih kecil daripada yang lain.
note-goal-equal = Bobot sama rata tidak dicocokkan ke apa pun. Model hanya menaksir risikonya.
note-paper = Metode jurnal menambahkan β²·σm² pada tiap varians dan mengambil Ci tunggal terbesar sebagai C*. Metode ini hanya menentukan bobot; angka kinerjanya memakai varians yang benar.
note-bad-ticks = Dibuang karena harganya janggal: { $ticks }.
note-split-applied = Stock split yang tercatat di Yahoo belum tercermin pada harganya, jadi saya terapkan: { $items }.
note-dividend-added = Dividen yang tercatat di Yahoo belum tercermin pada harga penyesuaiannya, jadi saya tambahkan: { $items }.
note-dividend-large = Untuk dividen sebesar ini, harga penyesuaian melebih-lebihkan return: { $items }.
note-one-column = Hanya ada satu kolom harga, jadi dividen mungkin tidak terhitung: { $symbols }.
note-carried = Tidak ada harga pada hari terakhir, jadi dipakai harga sebelumnya: { $symbols }.
note-period-of-files = Periodenya mengikuti berkas Anda.
warn-rates-hole = Data { $name } kosong antara { $from } dan { $to }, jadi dipakai angka sebelumnya. Untuk memakai angka sendiri, tambahkan rf=4%.
note-rates-ended = Data { $name } diketahui sampai { $date }; sesudahnya dipakai angka terakhir.
left-out-no-data = Tidak diikutkan, tak ada harga: { $symbols }.
left-out-late-listing = Tidak diikutkan, riwayat harganya mulai terlambat: { $symbols }.
left-out-not-trading = Tidak diikutkan, harganya tidak bergerak atau berhenti lebih awal (disuspensi, atau datanya habis): { $symbols }.
left-out-price-jump = Tidak diikutkan, harganya melonjak melebihi batas bursa (stock split terlewat?): { $symbols }.
left-out-illiquid = Tidak diikutkan, nilai transaksinya di bawah batas liquid=: { $symbols }.
warn-unknown-symbols = Saya tidak mengenal saham { $symbols }, dan tidak menemukan harganya.
warn-cut-start = Data harga tidak sejauh itu, jadi perhitungan dimulai dari { $date }.
warn-cut-end = Data harga berakhir pada { $date }, jadi periodenya dipotong di situ.
warn-calendar-gap = Tidak ada harga pasar antara { $from } dan { $to }, jadi satu return mencakup seluruh celah itu.
warn-carried = Harganya berakhir jauh sebelum periode selesai, jadi dipakai harga terakhir: { $symbols }.
warn-holes = Ada rentang tanpa harga, jadi dipakai harga sebelumnya dan risiko serta betanya meleset: { $items }.
warn-beyond-limit = Harga bergerak melebihi batas harian bursa, jadi datanya mungkin keliru: { $items }.
warn-adjusted-step = Harga penyesuaian melonjak padahal harga penutupannya tidak, dan tak ada dividen yang menjelaskannya, jadi returnnya mungkin keliru: { $items }.
warn-market-move = Harga pasar tampak keliru: { $items }. Jangan percayai beta, Treynor, Jensen, maupun bobot di sini.
warn-thin = Jarang diperdagangkan, jadi risiko dan betanya tampak lebih rendah dari sebenarnya: { $items }.
warn-no-volume = liquid= tidak bisa diterapkan tanpa volume harian, jadi saham ini tetap diikutkan: { $symbols }.
item-on = { $symbol } pada { $date }
item-since = { $symbol } sejak { $date }
item-change = { $symbol } { $change } pada { $date }
item-dividend = { $symbol } pada { $date } ({ $share } dari harga)
item-between = { $symbol } dari { $from } sampai { $to }
item-traded = { $symbol } ({ $value } sehari)
item-unchanged = { $symbol } (harganya diam pada { $share } hari bursa)
item-position = { $symbol } { $value } dibanding { $traded }
warn-large-move = Lebih dari berlipat dua atau tinggal separuh di antara dua baris, dan dibiarkan; periksa apakah ada stock split: { $symbols }.
warn-file-passed-over = Berkas Anda hanya mencakup sedikit periode ini, jadi untuk { $symbols } dipakai harga Yahoo. source=files tetap memakai berkas.
warn-old-copy = Yahoo sedang gagal, jadi untuk { $symbols } dipakai salinan saya per { $date }.
warn-withdrawn = Yahoo tidak lagi menyediakan { $symbols }; dipakai salinan saya per { $date }.

## Offers

offer-cap = Maksimal { $cap } per saham
offer-sector-cap = Maksimal { $cap } per sektor
offer-top = Hanya { $top } terbaik
offer-no-top = Tanpa batas jumlah saham
offer-no-caps = Tanpa batas bobot
offer-minrisk = Cari risiko terkecil saja
offer-rule = Model: { $rule }
offer-wider = Tambah { $index }, dengan batas
offer-leave-out = Tanpa { $symbols }
offer-without-doubtful = Tanpa { $symbols }
offer-liquid = Hanya saham likuid
offer-other-market = Pakai pasar acuan lain
offer-refit = Yang terbaik untuk { $capital }
offer-more-returns = Pakai lebih banyak return
offer-including = Periode yang memuat { $symbol }
offer-meant = { $meant }, bukan { $typed }
offer-retry = Coba lagi
offer-without = Lanjut tanpa saham itu
offer-demo = Coba di DEMO
