"""Check steel members to Eurocode 3, its ENV edition, CCM97, CM66 or Additif 80."""

from steelcli.api import Report, check, check_text

__version__ = "0.1.0"
__all__ = ["Report", "__version__", "check", "check_text"]
