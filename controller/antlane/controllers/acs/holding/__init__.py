"""The rules by which `acs` holds some lanes at red while their stage shows."""
