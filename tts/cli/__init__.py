"""The command line, with one module for each command.

Each has `configure(parser)` and `run(args)`, and `options` holds the shared flags. Start with
`main`.
"""
