"""Complexes that change, and the moves that change them. Nothing here is trusted or public.

A module with a .pxd file beside it is compiled by Cython and runs without the GIL. The same source
also runs interpreted and must give the same numbers, so it uses no floats and never overflows.
"""
