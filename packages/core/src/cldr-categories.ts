// The plural categories of Unicode CLDR 48 (Unicode License v3), as categories: languages.
// They are pinned because `Intl` differs between hosts; a test holds them equal to the cldr-core package.

export const CARDINAL_LANGUAGES: Record<string, string> = {
  "one few many other": `be cs lt pl ru sk uk`,
  "one few other": `bs hr mo ro sh shi sr`,
  "one many other": `ca es fr it lld pt scn vec`,
  "one other": `af ak am an as asa ast az bal bem bez bg bho bn brx ce ceb cgg chr ckb csw da de doi dv ee el en eo
    et eu fa ff fi fil fo fur fy gl gsw gu guw ha haw hi hu hy ia ie io is jgo jmc ka kab kaj kcg kk kkj
    kl kn kok ks ksb ku ky lb lg lij ln mas mg mgo mk ml mn mr nah nb nd ne nl nn nnh no nr nso ny nyn
    om or os pa pap pcm ps rm rof rwk saq sc sd sdh seh si sn so sq ss ssy st sv sw syr ta te teo ti tig
    tk tl tn tr ts tzm ug ur uz ve vo vun wa wae xh xog yi zu`,
  "one two few many other": `br ga gv mt sgs`,
  "one two few other": `dsb gd hsb sl`,
  "one two other": `he iu naq sat se sma smi smj smn sms`,
  other: `bm bo dz hnj id ig ii ja jbo jv jw kde kea km ko lkt lo ms my nqo osa sah ses sg su th to tpi vi wo
    yo yue zh`,
  "zero one other": `blo cv ksh lag lv prg`,
  "zero one two few many other": `ar ars cy kw`,
};

export const ORDINAL_LANGUAGES: Record<string, string> = {
  "few other": `be tk uk`,
  "many other": `it kk lij lld sc scn vec`,
  "one few many other": `az`,
  "one many other": `ka kw sq`,
  "one other": `bal fil fr ga hu hy lo mo ms ne ro sv tl vi`,
  "one two few many other": `as bn gu hi or`,
  "one two few other": `ca en gd kok mr`,
  "one two many other": `mk`,
  other: `af am an ar ast bg bs ce cs cv da de dsb el es et eu fa fi fy gl gsw he hr hsb ia id ie is ja km kn
    ko ky lt lv ml mn my nb nl no pa pl prg ps pt ru sd sh si sk sl sr sw ta te th tpi tr ur uz yue zh
    zu`,
  "zero one few other": `blo`,
  "zero one two few many other": `cy`,
};
