## Sheet names: at most 22 characters, none of \ / ? * [ ] : '

book-sheet-summary = Ringkasan
book-sheet-portfolio = Portofolio
book-sheet-cutoff = Cut-off
book-sheet-screen = Penyaringan
book-sheet-estimates = Estimasi
book-sheet-market = Pasar
book-sheet-returns = Return
book-sheet-prices = Harga
book-sheet-periods = Periode
book-sheet-track-returns = Return portofolio
book-sheet-growth = Pertumbuhan
book-sheet-rebalances = Penyeimbangan
book-sheet-members = Anggota
book-sheet-changes = Perubahan
book-sheet-spells = Masa keanggotaan
book-sheet-sample = Sampel
book-sheet-correlation = Korelasi
book-sheet-covariance = Kovarians
book-company = Perusahaan
book-sector = Sektor
book-status = Status
book-others = Lainnya
book-capital = Modal
book-promised-risk = Risiko yang dijanjikan
book-selected = { $reason ->
    [no-data] Dikeluarkan: tidak ada harga
    [late-listing] Dikeluarkan: terlambat tercatat
    [not-trading] Dikeluarkan: tidak selalu diperdagangkan
    [price-jump] Dikeluarkan: harga melonjak terlalu jauh
    [illiquid] Dikeluarkan: transaksi terlalu kecil
   *[none] Masuk sampel
  }

## Headings and labels

book-warnings = Peringatan
book-left-out = Saham yang tidak diikutkan
book-about = Tentang berkas ini
book-date = Tanggal
book-total = Jumlah
book-annual-rate = Rf per tahun
book-periods = Jumlah periode setahun
book-risk-free = Return bebas risiko, Rf
book-market-mean = Rata-rata return pasar, E(Rm)
book-market-variance = Varians pasar, σm²
book-market-stdev = Standar deviasi pasar, σm
book-mean = Rata-rata return E(R)
book-mean-return = Rata-rata return
book-compounded = Return majemuk
book-variance = Varians σ²
book-stdev = Standar deviasi σ
book-beta = Beta
book-alpha = Alfa
book-residual = Varians residu σe²
book-blume-beta = Beta Blume
book-paper-residual = σe² menurut jurnal
book-realised-risk = Risiko realisasi
book-sharpe = Sharpe
book-treynor = Treynor
book-jensen = Jensen
book-jensen-t = t Jensen
book-jensen-p = p Jensen
book-sharpe-low = Sharpe, batas bawah 95%
book-sharpe-high = Sharpe, batas atas 95%
book-sortino = Sortino
book-m2 = M²
book-differential = Return diferensial
book-drawdown = Drawdown maksimum
book-total-return = Return total
book-uncapped = Bobot sebelum dibatasi
book-capped = Bobot setelah dibatasi
book-held = Masuk (1/0)
book-takes-part = Diikutkan (1/0)
book-normal = Normal (1/0)
book-passes = Lolos (1/0)
book-regime = Kondisi pasar
book-tier = Kelompok
book-sat-out = tidak ikut
book-eligible = Saham kandidat
book-promised = Sharpe model per tahun
book-cash = Kas
book-index = Indeks
book-came = Masuk
book-went = Keluar
book-from = Dari
book-to = Sampai

## What recomputes

book-live = Buku kerja ini hidup. Ubah harga atau suku bunga di lembar Harga, maka return, estimasi, dan semua yang dihitung darinya ikut berubah.
book-values = Berkas ini berisi angka, bukan rumus, jadi tidak ada yang dihitung ulang.
book-fixed-summary = Di lembar ini kalimat, lot, dan daftar sahamnya tetap. Bila bobot dihitung ulang, saham yang baru masuk terhitung di baris Lainnya dan tampak di lembar Cut-off.
book-fixed-order = Urutan baris dan garis batas pada tabel cut-off tetap, sehingga setelah perubahan ΣAi, ΣBi, dan Ci bisa tidak lagi sesuai peringkat. C*, Zi, dan bobot tidak bergantung pada urutan, jadi tetap tepat.
book-fixed-order-paper = Urutan baris dan garis batas pada tabel cut-off tetap. Ci, C*, Zi, dan bobot tidak bergantung pada urutan.
book-fixed-weights = Bobotnya berupa nilai dan tidak dihitung ulang. Angka portofolio adalah rumus atas bobot itu.
book-fixed-cap = Bobot setelah dibatasi berupa nilai dan tidak dihitung ulang. Angka portofolio adalah rumus atas bobot itu.
book-fixed-ranking = Saham dan urutan baris di tabel peringkat tetap. Tidak ada rumus yang bergantung pada urutan itu, dan semuanya berlaku selama ρ di atas nol.
book-fixed-matrices = Matriksnya berupa nilai, karena rumus sebanyak itu akan lambat dihitung ulang.
book-risk-live = Value at risk dan expected shortfall normal adalah rumus atas return portofolio. Selebihnya berupa nilai.
book-fixed-normality = Uji normalitas (D, p, dan kesimpulannya) berupa angka dan tidak dihitung ulang. Uji ketiga indeks dihitung ulang.
book-too-large = Jumlah saham × return mencapai { $size }. Di atas { $limit }, berkas tidak memuat rumus maupun lembar return saham. Kurangi saham, perpendek periode, atau pakai freq=bulanan.
book-far-too-large = Jumlah saham × return mencapai { $size }. Di atas { $limit }, berkas tidak memuat rumus maupun lembar harga dan return saham. Kurangi saham, perpendek periode, atau pakai freq=bulanan.

## Under the tables

book-note-estimates = Per periode, dari { $count } return { $frequency }. Varians memakai pembagi n − 1, dan σe² = σ² − β²·σm².
book-note-terms = Per periode. ERB = (E(R) − Rf) / β; Ai = (E(R) − Rf)·β / σe²; Bi = β² / σe².
book-note-ci = Ci = σm²·ΣAi / (1 + σm²·ΣBi), dijumlahkan menurut peringkat. C* dihitung dengan rumus yang sama atas saham yang masuk, yaitu yang berada di atas garis.
book-note-ci-paper = Seperti di jurnal, σe² = σ² + β²·σm², Ci = σm²·Ai / (1 + σm²·Bi) untuk tiap saham tanpa akumulasi, dan C* adalah Ci terbesar. Hanya beta positif yang diikutkan. Saham di atas garis masuk portofolio.
book-note-z = Zi = (E(R) − Rf − β·C*) / σe² jika hasilnya positif, dan bobot (proporsi dana) adalah Zi / ΣZ.
book-note-negative-beta = ERB tidak dapat memeringkat beta nol atau negatif. Saham seperti itu masuk jika E(R) − Rf di atas β·C*; yang masuk ditaruh paling atas, dan sisanya di bawah peringkat.
book-note-gap = g(C) = C − σm²·Σ β·maks(0; E(R) − Rf − β·C) / σe² naik seiring C dan bernilai nol pada C*. Jadi saham masuk jika β·g(ERB) positif, di baris mana pun letaknya.
book-note-capped = Tabel ini menghitung bobot sebelum dibatasi. Bobot yang dibatasi dihitung ulang, bukan dipangkas dari sini.
book-note-correlation = ERS = (E(R) − Rf) / σ, dan k adalah peringkatnya. Ck = ρ / (1 − ρ + k·ρ) × ΣERS, dan C* adalah Ck terbesar. Zi = (ERS − C*) / ((1 − ρ)·σ) bila positif. ρ ada di bawah matriks di lembar Korelasi.
book-note-covariance = { $model ->
    [shrunk] Di luar diagonal, tiap kovarians adalah δ·βi·βj·σm² + (1 − δ) × kovarians sampel. δ bernilai { $value } dan tidak dihitung ulang.
   *[markowitz] Tiap kovarians adalah korelasi × kedua standar deviasi, per periode dan dibagi T − 1.
  }
book-note-sample = Dari { $total } saham, { $out } dikeluarkan, sehingga sampelnya { $kept }.
book-note-eva = EVA = NOPAT − WACC × modal. NOPAT adalah laba usaha setelah pajak, dan modal adalah utang ditambah ekuitas. Dengan method=paper, angkanya rata-rata beberapa tahun.
book-note-portfolio = Risiko adalah menurut model: { $model ->
    [correlation] √(ρ·(Σ w·σ)² + (1 − ρ)·Σ w²·σ²).
    [markowitz] √(ΣΣ wi·wj·σij), yang sama dengan risiko nyata.
    [shrunk] √(δ × varians indeks tunggal + (1 − δ) × varians nyata).
   *[index] √(βp²·σm² + Σ w²·σe²).
  } Risiko nyata adalah standar deviasi return portofolio itu sendiri. Untuk setahun, return, Treynor, dan Jensen dikalikan jumlah periode, sedangkan risiko dan Sharpe dikalikan akarnya.
book-note-indices = Agar lolos, Sharpe, Treynor, dan Jensen suatu saham harus positif. Angkanya per periode.
book-note-normality = Returnnya juga harus berdistribusi normal: p di atas 0,05 pada uji Kolmogorov-Smirnov dengan koreksi Lilliefors. D, p, dan kesimpulannya berupa angka dan tidak dihitung ulang.
book-note-treynor = Beta 0,1 atau kurang, jadi Treynor kurang bermakna: { $names }.
