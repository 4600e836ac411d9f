"""Code systems, terminologies and units."""
