"""The immutable records that every other package exchanges. All numbers are in N and mm."""
