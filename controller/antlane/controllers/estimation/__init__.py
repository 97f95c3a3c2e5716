"""Estimate the vehicles that are not connected, from loops and from where connected ones stop."""
