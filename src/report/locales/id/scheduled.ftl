## Digests and alerts

schedule-terminal = Terminal tidak mengirim pesan sendiri: hanya bot Telegram yang bisa.
digest-own = porto Anda
digest-ask = Seberapa sering Anda ingin ringkasan { $subject }?
digest-choice-daily = Harian
digest-choice-weekly = Mingguan
digest-choice-monthly = Bulanan
digest-choice-now = Sekarang saja
digest-on = Ringkasan { $subject } dikirim setelah penutupan { $every ->
    [daily] setiap hari bursa
    [monthly] setiap akhir bulan
    *[weekly] setiap Jumat
    }, sekitar 17.00 WIB.
digest-off = Ringkasan tidak dikirim lagi. /ringkasan memulainya kembali.
digest-ended = Ringkasan Anda berhenti karena hal berikut. /ringkasan memulai yang baru.
digest-needs-stocks = Chat ini tidak punya porto, jadi sebutkan indeks, daftar, atau beberapa saham.
digest-change = Saham Anda, termasuk dividen dan biaya: { $change }.
digest-mean = Rata-rata perubahan harga: { $change }.
digest-value = Nilai porto Anda { $value }.
digest-up = Paling naik: { $movers }
digest-down = Paling turun: { $movers }
digest-dividends = Dividen, perkiraan sebelum pajak: { $list }
digest-per-share = Ex-dividen, per lembar: { $list }
digest-drift = Terjauh dari target Anda: { $symbol }, { $weight } dibanding { $target }.
digest-doubtful = Ada harga penutupan { $symbols } yang tampak keliru, jadi perubahan yang bergantung padanya tidak ditampilkan.
alert-condition = { $kind ->
    [below] { $symbol } ditutup di bawah { $level }
    [above] { $symbol } ditutup di atas { $level }
    [move] { $symbol } bergerak { $level } dalam sehari
    *[drift] Ada bobot yang bergeser { $level } dari target
    }
alert-set = Saya kabari sekali, setelah penutupan hari itu. Harga tidak dipantau selama jam bursa.
alert-latest = Penutupan terakhir { $close }, pada { $date }{ $past ->
    [true] , sudah melewati harga itu.
    *[false] .
    }
alert-abroad = Ini { $name } ({ $symbol }). Penutupannya saya periksa sekali tiap hari kerja, setelah BEI tutup, jadi pesannya bisa datang beberapa jam kemudian.
alert-gold = Batas itu untuk satu troy ounce di bursa berjangka, sama dengan { $gram } per gram.
alert-level-far = Pengingat tidak dibuat: { $quote } berbeda lebih dari sepuluh kali dari penutupan { $symbol }, { $close }. Tulis harga satu unit, dengan Rp di depannya jika dalam rupiah.
alert-how = Belum ada pengingat. Pengingat bisa menunggu harga, gerak sehari, atau pergeseran dari target Anda:
alert-usage = “{ $quote }” tidak terbaca sebagai pengingat. Coba /pengingat BBCA < 8000, /pengingat BBCA 5%, atau /pengingat drift 5%.
alert-no-target = Pergeseran diukur dari target, dan Anda belum punya. Tetapkan dengan /seimbangkan.
alert-passed = 🔔 { $symbol } ditutup di { $close } pada { $date }, di { $kind ->
    [below] bawah
    *[above] atas
    } batas Anda { $level }.
alert-moved = 🔔 { $symbol } bergerak { $change } pada { $date }, dan ditutup di { $close }.
alert-drifted = 🔔 { $symbol } menjadi { $weight } dari porto Anda pada { $date }, sedangkan target Anda { $target }.
alert-once = Setiap pengingat dikirim sekali. /pengingat menampilkan yang tersisa.
alerts-title = Pengingat
alerts-remove = Untuk menghapus satu:
alerts-removed = Pengingat dihapus: { $count }.
alerts-too-many = Satu chat bisa punya { $most } pengingat. Hapus satu dulu.
