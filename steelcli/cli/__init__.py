"""The command line: arguments in, exit code out."""

import gc
import os
import sys

INTERRUPTED = 130


def main() -> None:
    # The matrices are tiny, so threads in the linear algebra only slow it, and its start.
    for library in ("OPENBLAS", "OMP", "MKL"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    gc.set_threshold(200_000, 100, 100)
    try:
        from steelcli.cli.app import app

        app(prog_name="steelcli")
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except Exception as error:
        print(f"steelcli: internal error ({type(error).__name__}: {error}); please report this", file=sys.stderr)
        sys.exit(2)
