"""One model of a member that moves sideways and twists, for all its critical loads."""
