"""The pipeline: combinations, analysis, the worst of each check, batches and sizing."""
