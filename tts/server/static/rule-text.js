// Edit the user's YAML as text, so that their comments and layout stay as they are.
const isBlank = (line) => /^\s*(#|$)/.test(line);
const indentOf = (line) => line.match(/^ */)[0];

// The rules with `word: reading` under words, in place of any row for that word, and its line.
// The word is Chinese characters alone, so it is safe in a pattern and needs no quotes.
export function withWord(rules, word, reading) {
  const row = `${word}: ${reading}`;
  const lines = rules.trimEnd() ? rules.trimEnd().split("\n") : [];
  const done = (index) => ({ text: `${lines.join("\n")}\n`, line: index + 1 });
  const heading = lines.findIndex((line) => /^["']?words["']? *:/.test(line));
  if (heading < 0) {
    lines.push(...(lines.length ? [""] : []), "words:", `  ${row}`);
    return done(lines.length - 1);
  }
  let last = heading; // the section's last line that is not blank
  for (let at = heading + 1; at < lines.length && !/^[^\s#}]/.test(lines[at]); at++) {
    if (!isBlank(lines[at])) last = at;
  }
  const first = lines.findIndex((line, at) => at > heading && at <= last && !isBlank(line));
  const opening = /^[^#]*: *\{/.test(lines[heading]) ? heading : /^ *\{/.test(lines[first]) ? first : -1;
  const key = `["']?${word}["']? *:`;
  if (opening >= 0) {
    const old = new RegExp(`(^|[{,])( *)${key} *(\\{[^}]*\\}|[^,}#]*[^,}# ])`);
    const at = lines.findIndex((line, index) => index >= opening && index <= last && old.test(line));
    if (at >= 0) lines[at] = lines[at].replace(old, `$1$2${row}`);
    else lines[opening] = lines[opening].replace(/\{ *(\})?/, (_, end) => `{${row}${end ?? ", "}`);
    return done(at >= 0 ? at : opening);
  }
  const indent = first < 0 ? "  " : indentOf(lines[first]);
  const old = new RegExp(`^${indent}${key}`);
  const at = lines.findIndex((line, index) => index > heading && index <= last && old.test(line));
  if (at < 0) {
    lines.splice(last + 1, 0, indent + row);
    return done(last + 1);
  }
  // A row may be a mapping, whose other keys stay.
  let end = at + 1;
  while (end <= last && (isBlank(lines[end]) || indentOf(lines[end]).length > indent.length)) end++;
  const inner = lines.findIndex((line, index) => index >= at && index < end && /^[^#]*\breading:/.test(line));
  const below = lines.slice(at + 1, end).find((line) => !isBlank(line));
  if (inner >= 0) lines[inner] = lines[inner].replace(/reading:[^,}#]*[^,}# ]/, `reading: ${reading}`);
  else if (/^[^#]*\{/.test(lines[at])) lines[at] = lines[at].replace("{", `{reading: ${reading}, `);
  else if (below?.includes(":")) lines.splice(at + 1, 0, `${indentOf(below)}reading: ${reading}`);
  else lines.splice(at, below ? end - at : 1, indent + row + (lines[at].match(/ +#.*/)?.[0] ?? ""));
  return done(Math.max(inner, at));
}
