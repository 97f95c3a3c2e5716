"""Departure sequencing at one junction (Yin et al. 2021). No SUMO, no files."""
