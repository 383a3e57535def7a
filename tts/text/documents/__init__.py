"""From files and markup to plain text.

`ssml` reads SSML, and `inline` reads pinyin that is forced in the text. Start with `ssml`.
"""
