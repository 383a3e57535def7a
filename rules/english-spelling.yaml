# How to say an English word that is in neither english.yaml nor the dictionary.
version: 1

# Endings on a word that the dictionary has. Some depend on that word's last phoneme.
english_suffixes:
  s: {S Z SH ZH CH JH: IH0 Z, P T K F TH: S, otherwise: Z}
  "'s": {S Z SH ZH CH JH: IH0 Z, P T K F TH: S, otherwise: Z}
  ed: {T D: IH0 D, P K F TH S SH CH: T, otherwise: D}
  able: AH0 B AH0 L
  er: ER0
  ers: ER0 Z
  ful: F AH0 L
  ify: IH0 F AY2
  ing: IH0 NG
  ism: IH2 Z AH0 M
  ist: IH0 S T
  ize: AY2 Z
  less: L AH0 S
  ly: L IY0
  ment: M AH0 N T
  ness: N AH0 S

# Letter-to-sound rules, applied from left to right. The letters in brackets are read; around them
# stands their context, in which V is a vowel, C a consonant, E one of e, i and y, and _ the edge of
# the word. The rule that reads most letters wins, then the one with most context.
# A vowel without a stress digit gets one from the shape of the word.
english_spellings:
  # a
  (a): AE
  (a)_: AH0
  (a)Ce_: EY
  (a)Ces_: EY
  (a)Ced_: EY
  (a)Cer_: EY
  (a)Cing: EY
  (a)Cy_: EY
  (a)Ca_: AA1
  (a)Co_: AA1
  (a)Ci_: AA1
  (a)tion: EY1
  (a)nge: EY
  w(a): AA
  (aa): AA
  (ae): EH
  (ah): AA
  (ai): EY
  (ay): EY
  (air): EH R
  (are)_: EH R
  (all)_: AO L
  (alk): AO K
  (ao): AW
  (ar)C: AA R
  (ar)_: AA R
  VC(ar)_: ER0
  (arr): EH R
  (au): AO
  (aw)C: AO
  (aw)_: AO
  (able)_: AH0 B AH0 L
  VC(age)_: IH0 JH
  # b c d
  (b): B
  m(b)_: silent
  (c): K
  (c)E: S
  (ch): CH
  (ch)r: K
  (ch)l: K
  (ch)n: K
  (ck): K
  (cial): SH AH0 L
  (cian): SH AH0 N
  (cious): SH AH0 S
  (d): D
  (dg): JH
  (dt): T
  # e
  (e): EH
  (e)_: silent
  _C(e)_: IY
  _CC(e)_: IY
  VC(e)s_: silent
  VCC(e)s_: silent
  VC(e)ly_: silent
  VC(e)ment: silent
  (e)Ce_: IY
  (e)o: IY
  (ea): IY
  (ea)_: IY AH0
  (ead): EH D
  (ear): IH R
  (ear)C: ER
  (eau): OW
  (ed)_: D
  t(ed)_: IH0 D
  d(ed)_: IH0 D
  k(ed)_: T
  p(ed)_: T
  ss(ed)_: T
  h(ed)_: T
  (ee): IY
  (ei): AY
  (eigh): EY
  (er): ER
  (er)_: ER0
  (err): EH R
  c(es)_: IH0 Z
  g(es)_: IH0 Z
  s(es)_: IH0 Z
  (ette)_: EH1 T
  (eu): UW
  (ew): UW
  (ey): EY
  (ey)_: IY0
  # f g h
  (f): F
  (g): G
  (g)e_: JH
  (g)en: JH
  (g)es: JH
  (g)ed_: JH
  (g)y: JH
  (g)ic: JH
  (g)is: JH
  (gg): G
  (gh): G
  V(gh)t: silent
  _(gn): N
  (gn)_: N
  (gue)_: G
  (h): HH
  (h)C: silent
  (h)_: silent
  # i
  (i): IH
  (i)_: IY0
  (i)V: IY0
  (i)Ce_: AY
  (i)Ces_: AY
  (i)Ced_: AY
  (i)Cer_: AY
  (i)Cing: AY
  (i)Ca_: IY
  (i)Co_: IY
  (i)Ci_: IY
  (ic)_: IH0 K
  (ie): IY
  (ier): IY0 ER0
  (igh): AY
  (ing)_: IH0 NG
  (ir)C: ER
  (ir)_: ER
  (ire)_: AY ER0
  (ism)_: IH2 Z AH0 M
  t(ive)_: IH0 V
  s(ive)_: IH0 V
  (ity)_: IH0 T IY0
  (ize): AY2 Z
  # j k l m n
  (j): JH
  (k): K
  _(kn): N
  (l): L
  C(le)_: AH0 L
  l(le)_: L
  C(les)_: AH0 L Z
  (m): M
  _(mc): M AH0 K
  (n): N
  (n)k: NG
  (ng): NG
  (ng)V: NG G
  (ng)e_: N JH
  (ng)l: NG G
  # o
  (o): AA
  (o)_: OW
  (o)CV: OW
  (o)ld: OW
  (o)s_: OW
  (oa): OW
  (oe): OW
  (oh): OW
  (oi): OY
  (oy): OY
  (oo): UW
  (oo)k: UH
  (oo)d: UH
  (or): AO R
  VC(or)_: ER0
  VCC(or)_: ER0
  w(or)C: ER
  (ou): AW
  (ough): OW
  (our): AO R
  (ous)_: AH0 S
  (ow): OW
  (ow)n: AW
  (ow)er: AW
  # p q r s
  (p): P
  (ph): F
  _(ps): S
  (q): K
  (qu): K W
  (que)_: K
  (r): R
  (rh): R
  (s): S
  V(s)E: Z
  (sch): SH
  (sh): SH
  (sion): SH AH0 N
  V(sion): ZH AH0 N
  (ss): S
  (ssion): SH AH0 N
  b(s)_: Z
  d(s)_: Z
  e(s)_: Z
  g(s)_: Z
  l(s)_: Z
  m(s)_: Z
  n(s)_: Z
  r(s)_: Z
  w(s)_: Z
  y(s)_: Z
  ke(s)_: S
  pe(s)_: S
  te(s)_: S
  # t u v w x
  (t): T
  (tch): CH
  (th): TH
  (tial): SH AH0 L
  (tion): SH AH0 N
  (ture): CH ER0
  (tz): T S
  (u): AH
  (u)_: UW
  (u)V: UW
  (u)CV: UW
  _(u)CV: Y UW
  b(u)CV: Y UW
  c(u)CV: Y UW
  f(u)CV: Y UW
  m(u)CV: Y UW
  p(u)CV: Y UW
  (ue): UW
  (ui): UW
  (ur): ER
  (v): V
  (w): W
  (wh): W
  _(wr): R
  (x): K S
  _(x): Z
  # y z
  (y): IH
  (y)_: IY0
  _C(y)_: AY
  _CC(y)_: AY
  if(y)_: AY2
  (y)V: Y
  (y)Ce: AY
  (z): Z
  (zh): ZH
  # Letters of other languages that are not a plain letter with an accent.
  (æ): AE
  (ð): DH
  (đ): D
  (ı): IH
  (ł): L
  (ø): ER
  (œ): ER
  (þ): TH
