"""What CM66 and its Additif 80 share: combinations, elastic plate limits, and the rules that both borrow."""
