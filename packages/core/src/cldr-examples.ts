// A count for each plural category of Unicode CLDR 48 (Unicode License v3), in the categories' order, as counts: languages.
// Each is the category's first positive sample; 0 for `zero`, and 1.5 for a category of fractions alone.

export const CARDINAL_EXAMPLES: Record<string, string> = {
  "0 1 2": `blo cv ksh lag lv prg`,
  "0 1 2 3 11 100": `ar ars`,
  "0 1 2 3 21 4": `kw`,
  "0 1 2 3 6 4": `cy`,
  "1": `bm bo dz hnj id ig ii ja jbo jv jw kde kea km ko lkt lo ms my nqo osa sah ses sg su th to tpi
    vi wo yo yue zh`,
  "1 1000000 2": `ca es fr it lld pt scn vec`,
  "1 2": `af ak am an as asa ast az bal bem bez bg bho bn brx ce cgg chr ckb csw da de doi dv ee el en
    eo et eu fa ff fi fo fur fy gl gsw gu guw ha haw hi hu hy ia ie io is jgo jmc ka kab kaj kcg
    kk kkj kl kn kok ks ksb ku ky lb lg lij ln mas mg mgo mk ml mn mr nah nb nd ne nl nn nnh no
    nr nso ny nyn om or os pa pap pcm ps rm rof rwk saq sc sd sdh seh si sn so sq ss ssy st sv
    sw syr ta te teo ti tig tk tn tr ts tzm ug ur uz ve vo vun wa wae xh xog yi zu`,
  "1 2 1.5 10": `lt`,
  "1 2 1.5 5": `cs sk`,
  "1 2 11": `shi`,
  "1 2 20": `mo ro`,
  "1 2 20 1.5 3": `gv`,
  "1 2 3": `he iu naq sat se sma smi smj smn sms`,
  "1 2 3 1.5 10": `sgs`,
  "1 2 3 1000000 5": `br`,
  "1 2 3 11 20": `mt`,
  "1 2 3 20": `gd`,
  "1 2 3 5": `dsb hsb sl`,
  "1 2 3 7 11": `ga`,
  "1 2 5": `bs hr sh sr`,
  "1 2 5 1.5": `be pl ru uk`,
  "1 4": `ceb fil tl`,
};

export const ORDINAL_EXAMPLES: Record<string, string> = {
  "0 1 2 3 5 10": `cy`,
  "0 1 2 7": `blo`,
  "1": `af am an ar ast bg bs ce cs cv da de dsb el es et eu fa fi fy gl gsw he hr hsb ia id ie is
    ja km kn ko ky lt lv ml mn my nb nl no pa pl prg ps pt ru sd sh si sk sl sr sw ta te th tpi
    tr ur uz yue zh zu`,
  "1 2": `bal fil fr ga hu hy lo mo ms ro tl vi`,
  "1 2 21": `ka`,
  "1 2 3 4": `en gd`,
  "1 2 4 5": `ca kok mr`,
  "1 2 4 6 10": `or`,
  "1 2 4 6 11": `as bn`,
  "1 2 4 6 5": `gu hi`,
  "1 2 7 3": `mk`,
  "1 3": `sv`,
  "1 3 6 9": `az`,
  "1 4 2": `sq`,
  "1 5": `ne`,
  "1 5 6": `kw`,
  "2 1": `be`,
  "3 1": `uk`,
  "6 1": `kk tk`,
  "8 1": `it lij lld sc scn vec`,
};
