"""The Python API. Its names are imported from `antlane` itself."""
