"""What EN 1993-1-1 and its prestandard share."""
