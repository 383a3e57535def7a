"""The tables that the klatt, damped and dynamical back ends read, one module for each.

Each module has one entry point, which `build.ANALYSES` lists.
"""
