"""Strategies, which choose among the engine's moves, and the rounds in which they are played."""
