# The way that the dynamical back end takes through the stored sounds. A morph between distant
# vowels has the formants of both, so a route names the sounds that lie between on the chart:
#
#            front     central   back
#     close  i y       ɨ         u
#              ɪ               ʊ
#     mid      e ø     ə ɚ     ɤ o
#                ɛ               ɔ
#     open         a           ɑ
#
# A recorded syllable passes through its sounds by itself, so it is spoken as it is until you change
# its route. From the next run it is then made of the sounds that you name, at times that are found
# from the recording. A voice of format 1 always follows the routes.
# A new sound is passed over until the voice is built again.
version: 1

# Each sound, and where to hear it.
voiced_sounds:
  i: yi
  y: yu
  ɨ: si and shi
  u: wu
  ɪ: the end of ei
  ʊ: the end of ou
  e: the middle of ye
  ø: the middle of yue
  ə: the start of en
  ɚ: the end of er
  ɤ: e
  o: the middle of wo
  ɛ: the end of ye
  ɔ: the end of wo
  a: a
  ɑ: the start of ang
  m: the start of ma
  n: the start of na and the end of an
  ŋ: the end of ang
  l: the start of la
  ɻ: the start of ri

# Voiced initials.
initial_routes:
  m: m
  n: n
  l: l
  r: ɻ

# Finals, named as in phonology.yaml. One without a route takes the nearest sounds of any name.
final_routes:
  a: a
  o: ʊ o ɔ
  e: ɤ
  ê: ɛ
  ɹ: ɚ
  ɚ: ɚ
  ii: ɨ
  er: ə ɚ
  ai: a ɛ e
  ei: e ɪ
  ao: ɑ ɔ o
  ou: ɤ o ʊ
  an: a ɛ n
  en: ə n
  ang: ɑ ŋ
  eng: ɤ ŋ
  ong: ʊ o ŋ
  i: i
  ia: ɪ e ɛ a
  io: ɪ ə o ɔ
  ie: i ɪ e ɛ
  iao: ɪ ɛ ɑ ɔ
  iou: ɪ ə o ʊ
  ian: ɪ e ɛ n
  in: i ɪ n
  iang: ɪ ɛ a ɑ ŋ
  ing: i ɪ ŋ
  iong: y ø ʊ ŋ
  u: u
  ua: ʊ ɔ ɑ a
  uo: u ʊ o ɔ
  uai: ʊ ɔ a ɛ e
  uei: ʊ ə e ɪ
  uan: ʊ ɔ a ɛ n
  uen: ʊ ə n
  uang: ʊ ɔ ɑ ŋ
  ueng: ʊ o ɤ ŋ
  v: y
  ve: y ø ɛ
  van: y ø ɛ n
  vn: y ɪ n
  m: m
  n: n
  ng: ŋ
