"""The pitch-synchronous multipulse LP coder (Wang et al.) that copies, builds and speaks.

`encoder` finds the filters and the excitation that `decoder` turns back into the recording, and
`multipulse` thins an excitation to a few pulses. Start with `decoder`.
"""
