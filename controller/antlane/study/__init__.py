"""Runs, batches, measures and statistics."""
