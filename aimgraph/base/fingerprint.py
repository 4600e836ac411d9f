"""Stable names for values."""

import hashlib


def fingerprint(*parts: object) -> str:
    """96 bits, so that no two of a billion collide."""
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:24]
