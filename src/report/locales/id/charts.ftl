## On every kind of chart

chart-from-files = Dari berkas Anda: { $symbols }.
chart-portfolio = Portofolio
chart-return = Rerata return
chart-risk = Risiko
chart-total = Total
chart-compounded = Majemuk/thn
chart-per-year = Angka per tahun, dari masa lalu. Return adalah rata-rata, tidak dimajemukkan.
chart-no-portfolio = Tidak ada portofolio, jadi hanya sahamnya yang tampil.
chart-none-for = Tidak ada portofolio untuk: { $names }.

## Weights

chart-weights-title = Bobot optimal
chart-weights-caption = Tiap batang adalah porsi satu saham dalam portofolio. Bobot ini dipilih setelah hasil periodenya diketahui.
chart-held-count = Saham yang dipegang: { $held } dari { $total }. Dicocokkan setelah tahu hasilnya.
chart-the-rest = { $count } lainnya

## Growth

chart-growth-title = Pertumbuhan dibanding { $market }
chart-growth-alone = Pertumbuhan { $market }
chart-axis-growth = Nilai, mulai dari 100 (skala log)
chart-stock-growth-caption = Perkembangan nilai awal 100; garis putus-putus adalah { $market }. Pada skala ini, kemiringan yang sama berarti laju pertumbuhan yang sama.
chart-best-only = { $count } teratas dari { $total } saham menurut { $index }
chart-fitted = Estimasi
chart-afterwards = Sesudahnya
chart-held-until = Disusun setelah tahu hasilnya, lalu dipegang sampai { $date }.
chart-untested = Disusun setelah tahu hasilnya, dan belum teruji sesudahnya.
chart-fitted-caption = Di kiri garis tegak, bobot disusun setelah hasilnya diketahui, jadi wajar tampak bagus. Bagian berwarna adalah ujian sebenarnya: saham yang sama sesudah periode itu, dibanding { $market }.
chart-untested-caption = Perkembangan nilai awal 100, dibanding { $market }. Bobotnya disusun dari periode ini juga, jadi wajar tampak bagus.

## Risk and return

chart-axis-return = Rata-rata return setahun, pada periode itu
chart-axis-risk = Risiko per tahun (deviasi standar)
chart-axis-beta = Beta terhadap { $market }
chart-held = Masuk
chart-not-held = Tidak masuk
chart-risk-free = Rf: bebas risiko, { $rate }
chart-off-scale = Segitiga di tepi menunjuk saham di luar skala ({ $count }).
chart-blume = Beta memakai penyesuaian Blume, seperti dalam model.
chart-frontier-title = Garis pasar modal dan batas efisien
chart-frontier = Batas efisien
chart-line-portfolio = Garis melalui portofolio
chart-line-market = Garis melalui { $market }
chart-frontier-screened = Batas efisien dihitung dari { $count } saham yang lolos saringan.
chart-frontier-capped = Pada batas efisien, bobot tiap saham maksimal { $cap }.
chart-frontier-caption = Makin ke kiri atas, makin baik hasilnya dulu. Kurva adalah return tertinggi yang ditemukan model pada tiap risiko, setelah tahu hasilnya. Kemiringan garis lurus adalah rasio Sharpe; garis tercuram dari Rf menyinggung kurva di optimum eksak.
chart-frontier-other-caption = Makin ke kiri atas makin baik. Kurvanya adalah return tertinggi yang ditemukan model pada tiap risiko, dengan melihat ke belakang dan berapa pun jumlah sahamnya. Kemiringan garis lurus adalah rasio Sharpe.
chart-stocks-caption = Makin ke kiri atas makin baik. Saham di atas garis putus-putus memiliki rasio Sharpe lebih tinggi daripada { $market }.
chart-security-title = Garis pasar sekuritas
chart-security-line = Return yang sepadan dengan beta
chart-security-caption = Garis putus-putus ditarik dari bunga bebas risiko melalui { $market }. Titik di atasnya menghasilkan lebih dari yang sepadan dengan betanya, dan selisihnya adalah alfa Jensen.

## Regimes

chart-regimes-title = Periode bullish dan bearish
chart-regimes-caption = Garisnya adalah { $market }: periode biru muda bullish, dan yang jingga bearish. Kondisi ini baru diketahui sesudah terjadi.
chart-regimes-rule = Bullish: return { $frequency } { $market } di atas { $threshold }.
chart-bull = Bullish
chart-bear = Bearish
chart-bull-periods = Bullish: { $count } periode
chart-bear-periods = Bearish: { $count } periode
chart-regime-weights-title = Bobot optimal tiap kondisi pasar
chart-regime-weights-caption = Tiap kolom adalah portofolio optimal untuk periode dalam kondisi itu saja, dengan skalanya sendiri. Tanda pisah berarti sahamnya tidak masuk.

## Fundamentals

chart-tiers-title = Portofolio menurut ROA, ROE, dan EVA
chart-tiers-caption = Saham dibagi tiga menurut tiap ukuran, dengan bobot nilai pasar jika diketahui. Sharpe adalah kelebihan return per satuan risiko; baris terakhir adalah { $market }.
chart-tier-growth-caption = Perkembangan nilai awal 100 pada kelompok tinggi, sedang, dan rendah tiap ukuran. Semua panel berskala sama, dan garis putus-putus adalah { $market }.

## Comparisons

chart-compare-title = Perbandingan portofolio optimal
chart-compare-caption = Portofolio optimal tiap sisi, dengan { $market } pada periode yang sama (abu-abu) di bawahnya. Semuanya disusun setelah hasilnya diketahui, dan risikonya menurut model.
chart-compare-weights-caption = Tiap kolom adalah portofolio optimal satu sisi, pada skala yang sama. Tanda pisah berarti sahamnya tidak masuk.

## Backtests

chart-backtest-title = Backtest, { $fees }
chart-backtest-caption = Atas: perkembangan nilai awal 100 bila mengikuti model dengan data yang tersedia saat itu, dibanding bobot rata dan { $market }. Bawah: seberapa jauh nilainya di bawah puncak sebelumnya.
chart-models-title = Janji dan kenyataan
chart-models-caption = Tiap aturan memilih bobot hanya dari yang diketahui saat itu. Batang terang adalah hasil pencocokannya, dan batang gelap yang terjadi sesudahnya, { $fees }.
chart-models-sharpe = Rasio Sharpe, per tahun
chart-models-risk = Risiko, per tahun
chart-promised = Janji
chart-delivered = Kenyataan
chart-correlations-title = Korelasi
chart-correlations-caption = Saham yang bergerak searah kurang menyebar risiko. Korelasi cenderung naik saat pasar jatuh.
chart-correlations-legend = Oranye: searah, sampai 1. Biru: berlawanan, sampai −1.
chart-shares-title = Dari mana risikonya
chart-shares-caption = Bobot tiap saham, di samping andilnya dalam varians portofolio selama periode itu.
chart-riskiest = { $count } dari { $total } saham dengan andil risiko terbesar.
chart-axis-drawdown = Drawdown: penurunan dari puncak
chart-model = Model
chart-equal = Bobot rata

## Own portfolio

chart-mine = Saya
chart-optimum = Model
chart-own-weights-title = Bobot portofolio saya
chart-own-weights-caption = Bobot Anda dan, jika ada, kombinasi model dari saham yang sama. Kombinasi itu dicocokkan ke periode ini, dan bukan ramalan.
chart-own-growth-caption = Perkembangan nilai awal 100 dengan bobot dijaga tetap, tanpa biaya. Garis putus-putus adalah { $market }.
chart-optimum-hindsight = Kombinasi model memakai saham yang sama, dicocokkan setelah tahu hasilnya.
chart-no-optimum = Model tidak punya kombinasi dari saham-saham ini pada periode ini.
