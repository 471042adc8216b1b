"""From files to the model: encodings, units, line numbers and error messages."""
