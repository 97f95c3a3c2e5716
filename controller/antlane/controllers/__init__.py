"""Controllers turn an observation into commands."""
