"""The command line: arguments in, exit code out."""

import os
import sys

from steelcli.checking import memory

INTERRUPTED = 130


def _run() -> int:
    try:
        from steelcli.cli.app import application  # here, so that Ctrl-C is quiet while it loads

        application(sys.argv[1:])(prog_name="steelcli")
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else int(stop.code is not None)
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        print(f"steelcli: internal error ({type(error).__name__}: {error}); please report this", file=sys.stderr)
    return 2


def main() -> None:
    # The matrices are tiny, so threads in the linear algebra only slow it, and its start.
    for library in ("OPENBLAS", "OMP", "MKL"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    memory.collect_seldom()
    code = _run()
    memory.keep_all()
    sys.exit(code)
