// Pinyin as it is printed. The rules and the server write tones as digits.
const MARKS = { 1: "\u0304", 2: "\u0301", 3: "\u030c", 4: "\u0300", 5: "" };
// The mark goes on a or e, on the o of ou, and otherwise on the last vowel, or on a lone nasal.
const MARKED_LETTER = [/[aeê]/, /o(?=u)/, /[iouü](?![iouü])/, /[mn]/];
// An English syllable is a row of units, such as k+yi.b-4, and is left as it is.
const SYLLABLE = /(?<![\w+.~-])([a-zê]+)([1-5])(?![\w.])/g;

// "lv4 dianr3 de5" gives "lǜ diǎnr de".
export function withToneMarks(text) {
  return text.replace(SYLLABLE, (all, letters, tone) => {
    const spelt = letters.replace("v", "ü");
    const letter = MARKED_LETTER.find((pattern) => pattern.test(spelt));
    return letter ? spelt.replace(letter, (found) => found + MARKS[tone]).normalize() : all;
  });
}
