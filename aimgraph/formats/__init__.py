"""File formats. Each reads and writes documents, and knows no other format."""
