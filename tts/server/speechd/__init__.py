"""An output module for speech-dispatcher that stays loaded. It needs none of the server extra.

`module` answers the commands, `script` turns a message into text and index marks, `speech`
renders that, and `delivery` sends the audio and stops or pauses it. Start with `module`.
"""
