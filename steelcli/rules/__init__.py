"""What several codes apply: rules that hold under all of them, or that one takes from another."""
