"""Traffic assignment, and signal timings and prices under route choice (Baskan and Haldenbilen)."""
