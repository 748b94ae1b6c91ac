import { lazy } from "../../common/memo.ts";

const words = (text: string) => lazy(() => new Set(text.split(/\s+/)));

/** Politeness, slang and the small words of a question. Some are tickers too, when typed in capitals. */
export const fillerWords = words(`
  a about actually again all already also am an and annual annualized any anyone are around as ask assignment at based be been being
  both bro but by calculate calculated calculation can check choose company companies compute could curious currently data
  details detail did do does doing done during each equities equity figure figures find for from get give given go going got guys had has
  have having he hello help here hey hi homework i i'm if im in include index indices info information interested into is it its just kindly
  know let lets like list look looking m made make many me mine money months much my need number numbers of ok okay on only onto
  or our out over overall overview people period pick pls please plz ratio ratios really research result results run s sector see
  sectors share shares should show simple sir so some stock stocks summary tell than thank thanks that the their them then there these
  thesis they this those through thx ticker to too try up us use used using value values very wanna want was way we were what whats
  when where which who whole why will with within wondering work would year years you your yearly past last recent recently ago back
  among across amongst full complete quick quickly build create construct form method approach model total average indonesia indonesian
  idr rupiah rp pt tbk persero listed exchange market been far lately historical history invest invested investing investment put

  aa abang ada adalah admin agan agar ah aj aja akan aku amat ambil ane anda antara apa apaan apakah apakan apasih atas atau ayo bagaimana bagi
  bagian bang banget bantu bantuin bapak baru bbrp beberapa begitu belakang belakangan berapa berapakah berdasar berdasarkan beri berikan
  berikut bg bgmn bgt biar bikin bisa boleh bos bosku boss bot bobot brapa bray bre brp brpa bu buat butuh cari cariin carikan cb cek cekin
  coba cobain cuma cuy dah dalam dan dapat dapet dari daripada deh dek dengan dg dgn di dia dihitung dik dlm dlu doang dong donk dosen
  dpt dr duit dulu dunk eh emang emiten enggak engga ga gak gan gaes ges gimana gini gitu gk gmn gmna gua gue guna gunakan gw hai halo hallo
  hanya hasil hitung hitungin hitungkan ingin ini itu itung itungin iya izin jadi jd jika juga ka kah kak kakak kalau kalo kami kamu kan
  kasih kasi kayak ke kemudian kepada kira kirim kita kk klo kl kode kok ku kuliah lagi lah lalu lg liat liatin lihat lihatkan loh lho maaf makalah
  mana mari mas masing mau mba mbak mengenai menggunakan menghitung menurut metode mimin min minta mo mohon mu nah nanya ngga nggak ngitung nih
  ni nilai nya oke oleh om pada pagi pak pakai pake para pengen pengin pingin penelitian per perhitungan periode permisi perusahaan punya
  punten rasio rata saham sahamnya saja sama sampai saya sebagai seberapa sebenarnya secara sedang segini sejauh sekitar sektor selama
  selamat seluruh semua sepanjang seperti serta si siang sih sini sis skripsi soal sore suhu sudah sy tahu tahun tahunan tampilin tampilkan tanya tapi
  tau teh tentang tentukan terakhir terdaftar terhadap tersebut terus tesis thn tidak tlg tolong trs trus tuh tugas tunjukin tunjukkan uang udah udh
  untuk utk wah woi woy ya yaa yah yak yang yg yuk yok malam assalamualaikum indeks pasar bursa keseluruhan historis riwayat lengkap singkat
  ringkasan bentuk membentuk pembentukan susun menyusun penyusunan buatin buatkan bikinin investasi investasikan taruh naruh tanam siap kondisi
  studi kasus pendekatan angka jumlah besar tingkat lebih paling sendiri penasaran belum blm masih pernah aslinya dana modal budget bujet
  sm ama ma brapa bgs tuk dri ttg jg sdh sbg krn karena soalnya knp kenapa mengapa why kira-kira kyk gmana gimna gmnn between worked works tried
  look looks think thought tells say says question see seen study case want wanted hope please could much high low banyak sedikit sekalian sekali
  nyari mencari melihat mengetahui mendapatkan ditampilkan dicek mengecek ngecek menampilkan dibuat membuat dibantu membantu bertanya tolongin ngerjain
  mengerjakan mahasiswa mahasiswi student pemula beginner newbie bab akhir tugasku laporan diminta disuruh dipakai digunakan dipake memakai
  pegang megang memegang simpan cara th persen percent percentage held tabungan satu baca asli arti main bawa kali rentang jangka waktu tanggal tgl bulan`);

/** Everyday words that are also tickers or companies' names. In a sentence they may be either, so the reader is asked. */
export const doubtfulWords = words(`
  area atap ayam baby baja bali bata baut beef beer bell bike blog blue boat bola buah camp care cars cash chip city clay coal coin daya deal duck
  east edge emas enak euro fast fire fish folk food gold golf gula hero hill hits home hope icon idea ikan jati kayu keju king kios koin kopi kota
  labs land lead life link lion live luck meja mutu nasi nest nine obat oils pack padi palm part plan pola poll pool port pray pure real rise rock
  roda roti runs safe ship sofa soul star tamu taxi tech tool tops toys trio true truk unit visi wine wins wood zone sure laju
  jago matahari merdeka timah`);

/** An unknown word after one of these would change the question. */
export const leadingWords = words(`
  after against before besides between dan and except excluding hingga kecuali ketika khusus sebelum sejak selain semasa sesudah setelah saat sektor sector
  since tanpa terhadap until versus vs waktu without bukan non pasca era masa zaman jaman pas during indeks index metode method model only hanya cuma saham`);

/** Words that name a condition or a unit which no command can take, and so must never be passed over. */
export const weightyWords = words(`
  sebelum sesudah setelah sejak before after since until hingga bukan jangan not non never pasca ketika saat pas masa era tanpa kecuali selain without except excluding
  dolar dollar usd euro inflasi inflation pajak tax short leverage margin hutang utang terburuk worst terendah terjelek
  minimal minimum maksimal maximum twice ipo pemilu election krisis crisis lebaran ramadan ramadhan`);

export const isOrdinary = (word: string) => [fillerWords, leadingWords, weightyWords].some((set) => set().has(word));
