"""RECIST 1.1, from timelines to responses and endpoints. It is for research, and not for diagnosis."""
