"""The most that antlane takes. Each is far above real use, and is checked before any work."""

LARGEST_SEED = 2**31 - 1  # SUMO's
MOST_ROWS, MOST_TABLE_BYTES = 100_000, 50_000_000
MOST_UNPACKED_BYTES = 500_000_000  # of a workbook
MOST_TOML_BYTES = 5_000_000
MOST_PLAN_BYTES = MOST_TNTP_BYTES = 500_000_000
MOST_NODES = 5_000_000  # in a TNTP file
MOST_NETWORK_BYTES = 1_000_000_000
MOST_RUNS, MOST_CASES = 100_000, 2_000
