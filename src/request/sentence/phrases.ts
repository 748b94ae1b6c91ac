import { lazy } from "../../common/memo.ts";

/** What a phrase asks for. Most are commands; the rest are told apart in `question.ts`. */
const INTENTS = {
  models: `tujuh {aturan,model,metode} | seven {rules,models} | {semua,all} {model,models,metode,aturan,rules} | models | {model,metode,strategi} {mana,terbaik}
    | {which,best} {model,method,rule,strategy}`,
  backtest: `backtest | backtesting | back test | uji {balik,historis,ke belakang} | uji | walk forward | out of sample | {simulasi,simulate} {strategi,strategy}`,
  regime: `regime | rezim | bullish | bearish | bull | bear | pasar naik dan turun`,
  fundamental: `fundamental | fundamentals | roa | roe | eva | economic value added | return on {asset,assets,equity}`,
  screen: `screen | screening | saring | penyaringan | {uji ,}normalitas | normality{, test} | kolmogorov{, smirnov} | lilliefors`,
  risk: `var | cvar | value at risk | expected shortfall | korelasi | correlation | correlations | correlated | berkorelasi | hubungan | relationship | kovarians | covariance | heatmap | heat map
    | {potensi,maksimal,maksimum} {rugi,kerugian} | {rugi,kerugian} {maksimal,maksimum,terburuk,terbesar} | {worst,maximum} {case,loss} | tracking error | could i lose | can i lose`,
  risky: `risiko | resiko | risk | risks | risky | berisiko | beresiko | riskier | bahaya`,
  members: `members | member | membership | anggota | keanggotaan | konstituen | constituents | constituent | {daftar,list} {saham,emiten,anggota,indeks} | list of {stocks,companies,members,indices}
    | komposisi indeks | indeks apa`,
  within: `daftar | list | isi | apa {saja,aja} | siapa {saja,aja} | masuk | termasuk | keluar | tergabung | ada di | belong | belongs | included | part of | in it | {which,what} {stocks,companies} are | {who,what} is in | whats in`,
  price: `harga | hrg | price | prices | quote | quotes | closing | penutupan | {harga,nilai} {terakhir,terkini,penutupan} | kurs | kurs saham | {dividend,dividen} yield | yield | dividen | deviden | dividend | dividends | trading at`,
  today: `hari ini | hr ini | today | sekarang | skrg | skrng | saat ini | right now | now | kemarin | kemaren | yesterday | minggu ini | this week | terkini | latest | terbaru`,
  optimal: `optimal | optimum | optimasi | optimalisasi | optimalkan | optimize | optimise | optimization | optimisation | bobot | pembobotan | weights | weight | weighting | alokasi | alokasikan | allocation | allocate
    | proporsi | porsi | komposisi | kombinasi | mix | cut off{, point, rate} | cutoff{, point, rate} | cut-off{, point, rate} | erb | excess return to beta | {efficient,efisien} frontier | frontier | diversifikasi | diversify | berapa lot | how many lots | racik | racikan | split | bagi-bagi | pembagian | dibagi
    | {portofolio,portfolio,porto,portopolio} {terbaik,efisien,ideal} | {best,efficient,ideal} {portfolio,mix,combination}`,
  index: `{model ,metode ,}{indeks,index} tunggal | single {index,indeks}{, model} | single-index{, model} | sim`,
  portfolio: `portofolio | portfolio | porto | portopolio | portofolioku | portoku | portfolios`,
  compare: `compare | comparison | bandingkan | bandingin | banding | membandingkan | perbandingan | dibanding | dibandingkan | dibandingin | ketimbang | against | compared | beda | perbedaan | difference | mending | mendingan | adu`,
  treynor: `treynor | traynor | trenor | rvol | reward to volatility`,
  jensen: `jensen | jansen | alpha | alfa`,
  sharpe: `sharpe | sharp | sharpie | sarpe | shape ratio | rvar | reward to variability | sortino | beta | capm | {standar,standard} {deviasi,deviation} | stdev | varians | variance | volatilitas | volatility | volatile | drawdown
    | return | returns | returned | retur | imbal hasil | pengembalian | {expected,ekspektasi} return | cagr | kinerja | performa | performance | perform | performed | performing | performer | performers | pertumbuhan | growth | grow | grown | tumbuh | keuntungan | gain | gained | ranking | rank | peringkat | urutkan | urutan
    | analisis | analisa | analysis | analyze | analyse | evaluasi | review | statistik | stats | grafik | chart`,
  verdict: `bagus | bagusan | baik | oke ga | good | better | best | terbaik | terbagus | jelek | buruk | bad | untung | cuan | rugi | boncos | profit | profitable | laba | naik | turun | kalah | menang | ngalahin | mengalahkan | unggul | beat | beats
    | outperform | outperformed | aman | stabil | how | kabar | tertinggi | highest | worth | nice | mantap | lumayan | gacor | top`,
  advice: `beli | dibeli | belinya | membeli | jual | dijual | menjual | buy | buying | sell | selling | rekomendasi | rekomen | rekom | recommend | recommendation | recommendations | saran | sarankan | advice | advise | suggest | serok | haka | haki
    | hold | tahan | cut loss | cutloss | take profit | average down | layak | sebaiknya | should i | worth it | sinyal | signal | tips | tip | koleksi | dikoleksi`,
  forecast: `besok | bsk | lusa | tomorrow | prediksi | predict | prediction | forecast | ramal | ramalan | ramalkan | proyeksi | prospek | outlook | {target,tp} {harga,price} | price target | bakal | bakalan | akan {naik,turun}
    | {minggu,bulan,tahun} depan | next {week,month,year} | ke depan | kedepan | masa depan | future | {will,gonna} {rise,fall,go} | go {up,down} | kapan {naik,turun}`,
  unsupported: `reksa dana | reksadana | rdpu | mutual {fund,funds} | etf | obligasi | bond | bonds | sbn | sukuk | deposito | deposit | forex
    | berita | news | rumor | teknikal | technical | rsi | macd | support | resistance | resisten | candlestick | bandar | bandarmologi | asing | foreign flow | pbv | eps | pe ratio | per ratio | valuasi | valuation | harga wajar | fair value | laporan keuangan
    | market cap | kapitalisasi | buka {rekening,akun} | broker | sekuritas | waran | warrant | jadwal | cum date`,
  abroad: `kripto | crypto | saham {amerika,us,luar,luar negeri,global} | {us,american,foreign} stocks | wall street`,
  define: `apa {itu,sih itu,artinya,arti,maksud,maksudnya} | itu apa | artinya | maksudnya | maksud | pengertian | definisi | jelaskan | jelasin | rumus | formula | explain | meaning | mean | define | what is a`,
  help: `bantuan | help me out | cara {pakai,pake,menggunakan,kerja,pakainya,guna} | caranya | bisa {apa,ngapain} | what can you do | how {to use,do i use,does this work,does it work} | panduan | tutorial | menu | fitur | features | perintah | commands | {kamu,ini} {siapa,bot apa} | who are you | bingung`,
  thanks: `makasih | makasi | mksh | terima kasih | terimakasih | trims | tq | thanks | thank you | thx | tengkyu | nuhun | suwun | sip | siap | keren | cool | great | oke | ok | okay | bye | dadah`,
  greeting: `hi | hai | hey | hello | halo | hallo | helo | pagi | siang | sore | malam | assalamualaikum | tes | test | ping | p | good {morning,afternoon,evening} | start | mulai`,
  settings: `bahasa{, inggris, indonesia} | english | language | pengaturan | settings`,
};

export type Intent = keyof typeof INTENTS;

/** Phrases that stand for a part of a command. */
const PARTS: Record<string, string> = {
  "goal=minrisk": `{risiko,resiko}{, yang, yg} {paling kecil,paling rendah,paling minim,terkecil,terendah,minimum,minimal,rendah,kecil} | {minim,rendah} {risiko,resiko} | paling {aman,stabil,tenang} | teraman
    | {lowest,least,minimum,min,low} {risk,volatility,variance} | least {risky,volatile} | safest | {varians,varian} minimum`,
  "goal=parity": `risk parity | paritas{, risiko} | parity`,
  "goal=equal": `equal {weight,weights,weighted,weighting} | equally weighted | {bobot,porsi} {sama,rata,sama rata} | sama rata | bagi rata`,
  "model=markowitz": `{model ,metode ,}{markowitz,markowits,markovitz,markowiz} | mean variance | mean-variance`,
  "model=correlation": `{model ,}{korelasi konstan,constant correlation}{, model}`,
  "model=shrunk": `{model ,}{shrunk,shrinkage,susut} | ledoit wolf`,
  "price=close": `{tanpa,without,excluding,no} {dividen,deviden,dividend,dividends} | {pakai,pake,dengan,using,data} {harga penutupan,closing price,closing prices}`,
  "price=adjusted": `{termasuk,dengan,plus,with,including} {dividen,deviden,dividend,dividends}`,
  "method=paper": `{seperti,sesuai,ala,versi,metode,kayak} {jurnal,paper} | as in the papers`,
  "freq=daily": `per hari | harian | daily`,
  "freq=weekly": `per minggu | mingguan | weekly`,
  "freq=monthly": `per bulan | bulanan | monthly`,
  IDX: `{semua,seluruh} saham {bei,di bei,bursa,di bursa,indonesia} | whole exchange | all {listed,indonesian} stocks`,
  IHSG: `indeks harga saham gabungan | {jakarta,idx} composite{, index} | indeks gabungan`,
};

/** Words for a kind of stock, each with the universes that it may mean. None is taken without asking. */
const KINDS: Record<string, string> = {
  "finance INFOBANK15": `bank | banks | banking | perbankan | bank-bank | {big,bank} {bank,banks,besar}`,
  IDXBUMN20: `bumn | pelat merah | plat merah | state-owned | state owned | soe`,
  "JII JII70 ISSI": `syariah | syariat | sharia | shariah | islamic | halal | bank syariah`,
  "LQ45 IDX30": `blue chip | blue chips | bluechip | bluechips | big cap | big caps | unggulan | lapis satu`,
  IDXHIDIV20: `{dividen,deviden} {tinggi,besar,gede} | high dividend | dividend stocks | saham {dividen,deviden}`,
  "SRI-KEHATI": `esg | berkelanjutan | sustainable | hijau`,
  "energy materials": `tambang | pertambangan | mining | komoditas | commodity | commodities`,
  energy: `batubara | batu bara | migas | minyak | oil | coal`,
  materials: `nikel | nickel | semen | cement | logam`,
  "staples cyclicals": `konsumsi | konsumer | konsumen | consumer | consumer goods | barang konsumsi | ritel | retail`,
  staples: `rokok | makanan | minuman | sawit | fmcg`,
  health: `farmasi | pharma | rumah sakit | hospital`,
  technology: `tech | digital`,
  infrastructure: `telekomunikasi | telco | telecom | konstruksi | construction`,
  property: `real estate`,
};

/** `a {b,c}` is `a b` and `a c`. */
function expand(pattern: string): string[] {
  const [choice, choices] = /\{([^}]*)\}/.exec(pattern) ?? [];
  return choice ? choices.split(",").flatMap((one) => expand(pattern.replace(choice, one))) : [pattern];
}

function byPhrase<Meaning extends string>(table: Record<Meaning, string>) {
  return lazy(() => {
    const rows = Object.entries(table) as [Meaning, string][];
    return new Map(
      rows.flatMap(([meaning, text]) =>
        text
          .split(/\s*\|\s*/)
          .flatMap(expand)
          .map((phrase) => [phrase, meaning] as const),
      ),
    );
  });
}

export const intentPhrases = byPhrase(INTENTS);
export const partPhrases = byPhrase(PARTS);
export const kindPhrases = byPhrase(KINDS);
