"""Route guidance by ant colony routing (Cong, De Schutter and Babuska 2013), and its baselines."""
