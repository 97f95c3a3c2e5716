"""Ants that route single trips through a network of queues."""
