"""Copy synthesis: a recording is analysed and spoken again.

`melp` and `klatt` each make a copy, and `labels` and `align` say what is spoken where. Start with
`measure`, which all of them use.
"""
