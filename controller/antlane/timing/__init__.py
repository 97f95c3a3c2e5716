"""Fixed-time plans (He and Hou 2012) and the transitions between them (Penabaena-Niebles et al. 2017)."""
