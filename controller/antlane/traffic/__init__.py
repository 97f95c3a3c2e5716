"""The shared words: junction, stage, change, observation, command."""
