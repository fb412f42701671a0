// From Unicode CLDR 48 (Unicode License v3): the plural categories that hold a single whole number, as categories:
// languages. `one+0` holds 0 and 1. A test holds the tables equal to the cldr-core package.

export const SINGLE_CARDINALS: Record<string, string> = {
  one: `af an asa ast az bal bem bez bg brx ca ce cgg chr ckb cs da de dv ee el en eo es et eu fi fo fur fy
    gl gsw ha haw hu ia ie io it jgo jmc ka kaj kcg kk kkj kl ks ksb ku ky lb lg lij lld mas mgo ml mn
    mo mr nah nb nd ne nl nn nnh no nr ny nyn om or os pap pl ps pt-PT rm ro rof rwk saq sc scn sd sdh
    seh sk sn so sq ss ssy st sv sw syr ta te teo tig tk tn tr ts ug ur uz ve vec vo vun wae xh xog yi`,
  "one two": `ga he iu mt naq sat se sma smi smj smn sms`,
  "one+0": `ak am as bho bn csw doi fa ff fr gu guw hi hy kab kn kok kok-Latn ln mg nso pa pcm pt shi si ti wa
    zu`,
  two: `sgs`,
  "zero one": `blo cv ksh kw lag`,
  "zero one two": `ar ars`,
  "zero one two few many": `cy`,
};

export const SINGLE_ORDINALS: Record<string, string> = {
  "few many": `as bn or`,
  one: `bal fil fr ga hy ka lo mo ms ro sq tl vi`,
  "one few": `kok kok-Latn mr`,
  "one few many": `gu hi`,
  "one two": `cy`,
  "two few": `ca`,
  "zero one": `blo`,
};
