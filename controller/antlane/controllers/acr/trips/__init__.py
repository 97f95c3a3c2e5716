"""The form of `acr` that sends ants ahead of each vehicle."""
