"""A structure through one code: its loadings, its analysis, its own checks, and its members as any others."""
