"""The HTTP and Wyoming servers.

`openai_api`, `workbench` and `wyoming_api` are the protocols, and `service` is what they share.
Start with `running`.
"""
