## The terminal

terminal-usage =
    Pemakaian: bobot [opsi] ["/perintah …"]
    Tanpa perintah, terbuka prompt. Coba: bobot "/optimal LQ45 2020-2023"
    {""}
    --json             cetak hasilnya sebagai satu objek JSON
    --prices PATH      berkas atau folder harga, pengganti Yahoo; boleh diulang
    --statements FILE  tabel laporan keuangan
    --restore FILE     pulihkan cadangan yang ditulis /forget
    --lang en|id       bahasa jawaban
    --out DIR          tulis juga grafik dan Excel ke sana
    --version, --help
    {""}
    bobot serve [--port N]         sajikan halaman jelajah di 127.0.0.1
    bobot poll [--remove-webhook]  jalankan bot milik BOT_TOKEN dari komputer ini
    bobot doctor                   periksa token, webhook, dan Yahoo
    {""}
    bobot /help menampilkan daftar perintah.
terminal-prompt = Ketik perintah, nomor tombol, atau “keluar”.
terminal-no-button = Tidak ada tombol { $number }.
terminal-wrote = Ditulis ke { $path }
terminal-bad-flag = Saya tidak mengenal opsi “{ $quote }”. Maksud Anda { $meant }?
terminal-flag-value = { $flag } perlu nilai, misalnya { $example }.
terminal-no-command = --json perlu perintah, misalnya "/optimal LQ45 2020-2023".
terminal-no-path = Ini tidak bisa dibuka ({ $cause }). Periksa lokasinya.
terminal-no-write = Tidak bisa menulis di sana ({ $cause }). Pilih folder lain dengan --out.
terminal-no-store = { $path } tidak bisa dipakai ({ $cause }), padahal pengaturan dan daftar Anda disimpan di sana, jadi tidak ada yang diubah. Beri izin tulis, atau arahkan BOBOT_HOME ke folder lain.
terminal-empty-folder = Folder ini tidak berisi berkas CSV, Excel, atau OpenDocument.
terminal-files-unread = Berkas berikut di folder itu tidak bisa saya baca dan saya lewati: { $names }. Simpan sebagai CSV atau .xlsx.
terminal-unnamed = Berkasnya tidak menyebutkan harga saham apa. Ganti namanya menjadi kode sahamnya, misalnya BBCA.csv, atau berikan sebagai --prices BBCA=PATH.
terminal-offline = Yahoo tidak bisa dihubungi, jadi ini dijalankan di DEMO, pasar simulasi. Untuk saham nyata tanpa Yahoo, pakai --prices.
serve-offer = Untuk menjelajahinya di peramban: npm run serve
serve-started = Buka alamat itu di peramban komputer ini. Tekan Ctrl+C untuk berhenti.
serve-no-port = Port { $port } tidak bisa dipakai ({ $cause }). Pilih yang lain dengan --port, atau hilangkan opsi itu.
poll-no-token = Isi BOT_TOKEN dengan token dari @BotFather.
poll-bad-token = Telegram menolak BOT_TOKEN. Salin ulang dari @BotFather.
poll-no-telegram = Telegram tidak bisa dihubungi. Periksa koneksi Anda, lalu coba lagi.
poll-webhook-set = Bot ini sudah menerima pesannya di { $url }, dan polling akan mengambil alih. Jika memang itu maksudnya, tambahkan --remove-webhook; npm run deploy memasangnya kembali.
poll-started = Melayani @{ $name }. Tekan Ctrl+C untuk berhenti.
poll-conflict = Program lain, atau sebuah webhook, telah mengambil pesan bot ini. Hentikan dulu, lalu coba lagi.
doctor-token = Token ini milik @{ $name }.
doctor-inline-off = Mode inline mati. Kirim /setinline dan /setinlinefeedback ke @BotFather.
doctor-webhook = Webhook-nya { $url }, dengan { $pending } pesan menunggu.
doctor-no-webhook = Webhook belum dipasang, jadi bot hanya menjawab selama “bobot poll” berjalan. Untuk Cloudflare, jalankan npm run deploy.
doctor-webhook-error = Telegram gagal mengirim ke webhook: “{ $error }”. Jalankan lagi npm run deploy, yang memperbarui alamat dan rahasianya.
doctor-webhook-updates = Webhook tidak menerima { $updates }. Jalankan lagi npm run deploy.
doctor-yahoo = Yahoo menjawab, dengan IHSG sampai { $date }.
doctor-yahoo-stalled = Yahoo menjawab, tetapi tanpa harga IHSG tiga minggu terakhir. Periode sebelumnya tetap bisa; untuk sesudahnya, pakai --prices.
doctor-yahoo-throttled = Yahoo menolak komputer ini (429). Tunggu sebentar, atau isi YAHOO_USER_AGENT dengan nilai lain; --prices bisa dipakai tanpanya.
doctor-yahoo-failed = Yahoo tidak memberi jawaban yang bisa dipakai ({ $cause }). Periksa koneksi Anda; --prices dan DEMO bisa dipakai tanpanya.
doctor-tables = BI rate diketahui sampai { $rates }, dan daftar emiten sampai { $listings }.
doctor-index = { $index } diketahui sampai { $date }, dan berlaku hingga evaluasi { $month }.
doctor-index-overdue = { $index } diketahui sampai { $date }, dan evaluasi { $month } sudah lewat. Perbarui dengan /setindex.
check-passed = Worker berhasil mengambil { $fetched } saham dari Yahoo dan menggambar grafik.
check-price = Yahoo tidak menjawab Worker ({ $cause }), jadi hanya DEMO dan berkas unggahan yang berfungsi. Isi YAHOO_USER_AGENT dengan nilai lain di dasbor Cloudflare lalu jalankan “bobot doctor”, atau jalankan bot dari komputer ini dengan “bobot poll --remove-webhook”.
check-index = Yahoo menjawab Worker, tetapi satu indeks penuh gagal diambil ({ $cause }). Jalankan “bobot doctor” beberapa menit lagi. Jika tetap begitu, “npx wrangler tail” menunjukkan sebabnya: 429 adalah batas Yahoo, dan “network” bisa jadi batas paket, yang hilang di paket berbayar.
check-chart = Worker bisa mengambil harga, tetapi gagal menggambar grafik ({ $cause }). “npx wrangler tail” menunjukkan sebabnya. Sementara itu, “bobot poll --remove-webhook” menjalankan bot dari komputer ini.
check-crashed = Worker berhenti di tengah pemeriksaan (HTTP { $status }), mungkin karena batas CPU atau memori paketnya. “npx wrangler tail” menunjukkan yang mana. Paket berbayar atau “bobot poll --remove-webhook” mengatasi yang pertama, dan MAX_SYMBOLS yang lebih kecil mengatasi yang kedua.
check-outdated = { $url } menolak pemeriksaan (HTTP { $status }), berarti versinya lama atau tokennya milik bot lain. Jalankan npm run deploy lagi.
check-unreachable = { $url } tidak terjangkau dari komputer ini. Alamat baru bisa perlu beberapa menit; setelah itu jalankan “bobot doctor”.

## Deploying

deploy-ask-token = Token bot dari @BotFather:
deploy-ask-owners = Id pengguna Telegram Anda, untuk memperbarui daftar indeks dari obrolan (bot menyebutkannya pada /setindex; Enter untuk melewati atau memakai yang lama):
deploy-bad-owners = ADMIN_IDS harus berisi id pengguna Telegram: angka, dipisahkan koma. Tidak ada yang di-deploy.
deploy-no-login = Anda belum masuk ke Cloudflare. Jalankan “npx wrangler login”, atau isi CLOUDFLARE_API_TOKEN, lalu coba lagi.
deploy-failed = Wrangler gagal memasang; pesannya ada di atas. Telegram tidak diubah. Perbaiki, lalu jalankan ini lagi.
deploy-declined = Tidak ada yang di-deploy, karena pertanyaan wrangler dijawab tidak. Jalankan lagi dan jawab ya: variabel di dasbor tetap tersimpan.
deploy-checking = Memeriksa apakah Worker bisa mengambil harga dan menggambar grafik…
deploy-check-failed = Worker sudah diunggah ke { $url }, tetapi gagal dalam pemeriksaan. { $cause }
deploy-no-address = Worker sudah terpasang, tetapi belum punya alamat publik. Aktifkan workers.dev, atau isi WORKER_URL, lalu jalankan ini lagi.
deploy-bad-secret = WEBHOOK_SECRET hanya boleh berisi huruf, angka, _ dan -, paling banyak 256. Kosongkan agar dibuatkan.
deploy-telegram-failed = Worker sudah terpasang, tetapi Telegram menjawab: “{ $error }”. Alamat baru kadang perlu beberapa menit; jalankan ini lagi.
deploy-dry-run = Worker berhasil dibangun. Tidak ada yang dipasang.
deploy-done =
    @{ $name } sudah aktif di { $url }.
    {""}
    Selebihnya hanya bisa lewat BotFather. Kirimkan:
    /setinline          lalu pilih @{ $name }, dengan petunjuk seperti “BBCA 2023”
    /setinlinefeedback  lalu pilih Enabled, agar kartu inline terisi sendiri
    /mybots             lalu Bot Settings dan Configure Mini App, dengan { $url }/app/, agar grup bisa membuka halamannya
