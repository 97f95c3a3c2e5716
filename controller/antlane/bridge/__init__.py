"""All contact with SUMO."""
