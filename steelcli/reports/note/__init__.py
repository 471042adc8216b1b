"""The calculation note. `compose` describes it once, as the blocks of `blocks`; `html` and `pdf` set those."""
