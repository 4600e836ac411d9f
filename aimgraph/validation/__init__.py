"""Checking documents against SHACL shapes, and saying what to fix."""
