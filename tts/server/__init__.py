"""The HTTP and Wyoming servers.

`openai_api`, `workbench` and `wyoming_api` are the protocols, and `service` is what they share.
`speechd` is the module for speech-dispatcher, and `discovery` announces Wyoming by zeroconf.
Start with `running`.
"""
