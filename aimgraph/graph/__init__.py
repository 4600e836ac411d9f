"""Documents as triples, and back."""
