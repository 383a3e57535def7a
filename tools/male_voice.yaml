# Corrections for the speaker of the shipped voice, laid over rules/voices.yaml by build_voice.py.
# Most move his Taiwan accent, or a trait of isolated syllables, towards standard running speech.
# They are small steps in the directions that a recogniser understood better, in paired trials.
version: 1

initial_shapes:
  b: {lowering: 0.24, tilt: 10}
  m: {lowering: 0.2, tilt: 4, shift: -0.04}
  f: {lowering: 0.17, shift: 0.06, tilt: -2}
  p: {tilt: 3}
  t: {swell: -12}
  n: {lowering: -0.08}
  l: {lowering: -0.02}
  g: {lowering: 0.06, shift: 0.04}
  k: {lowering: 0.06, shift: 0.11, tilt: -2, swell: -11}
  j: {swell: 6}
  q: {tilt: -4}
  x: {lowering: -0.07, shift: 0.03}
  zh: {swell: 3}
  ch: {lowering: -0.09, shift: -0.03, swell: -3, tilt: -2}
  sh: {lowering: -0.03, swell: -2}
  r: {lowering: 0.03, shift: 0.06, tilt: -5}
  z: {lowering: 0.06, shift: 0.04, tilt: 4, swell: 2}
  c: {shift: 0.1, tilt: 3}
  s: {lowering: 0.1, shift: 0.07}

made_vowels:
  ɹ: {from: e, recorded: 520 1350 2650, wanted: 330 1050 1450}
  ɚ: {from: e, recorded: 520 1350 2650, wanted: 470 1330 1650}

# His takes are short, so less is cut from their ends than usual.
final_shapes:
  i: {keep: 0.85}
  v: {keep: 0.85}
  a: {keep: 0.88, f2_start: 0.04}
  e: {keep: 0.86, f2_start: 0.06, f2_end: 0.06}
  u: {keep: 0.88, f1: -0.07, f2_start: -0.02}
  ii: {keep: 0.89, begins_as: ii, follows_initial: yes}
  ai: {keep: 0.98}
  ei: {keep: 0.96, f1: 0.02}
  ao: {keep: 0.97, f2_start: 0.03, f1: -0.02, f2_end: -0.03}
  ou: {keep: 1, begins_as: e, f2_start: -0.03, f2_end: -0.04}
  ie: {keep: 0.96, f1: 0.08}
  iou: {keep: 0.97}
  uo: {keep: 0.96}
  uai: {keep: 1, f2_end: 0.02}
  uei: {keep: 0.96, f2_start: -0.02, f1: 0.03}
  ve: {keep: 0.97, f1: 0.02}
  ong: {begins_as: u, f2_start: -0.03}
  iong: {begins_as: v, f2_start: -0.02, f1: 0.02}
  eng: {not_after: b p m f, f1: 0.02, f2_start: 0.02, f2_end: -0.06}
  ing: {ends_as: eng, by: 0.5, f2_start: 0.06, f2_end: 0.02}
  an: {f2_start: 0.04}
  en: {f2_start: 0.04}
  ang: {f1: 0.02, f2_end: -0.13}
  ian: {f2_start: 0.03, f1: 0.07, f2_end: 0.02}
  in: {f2_start: 0.02}
  uan: {f2_start: -0.02, f1: 0.03}
  uang: {f2_end: -0.06}
  van: {f1: 0.04}
  er: {f2_start: 0.02}
