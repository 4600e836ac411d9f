"""From what a user names to documents, one job applied to each, on as many cores as asked."""
