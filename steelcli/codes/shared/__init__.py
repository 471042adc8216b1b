"""Rules that hold under every code, or that one code takes from another."""
