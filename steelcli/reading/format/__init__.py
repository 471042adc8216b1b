"""The case format, declared once for both the reader and the JSON Schema."""
