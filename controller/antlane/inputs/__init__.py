"""What users write: settings and scenario names."""
