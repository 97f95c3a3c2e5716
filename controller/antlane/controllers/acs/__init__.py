"""Signal control by departure sequencing (Yin et al. 2021)."""
