"""The command line: arguments in, exit code out."""

import os
import sys

from steelcli.checking import memory

INTERRUPTED = 130


def _run() -> int:
    try:
        from steelcli.cli.app import application, expanded  # here, so that Ctrl-C is quiet while it loads

        arguments = expanded(sys.argv[1:]) if os.name == "nt" else sys.argv[1:]
        application(arguments)(arguments, prog_name="steelcli", windows_expand_args=False)
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else int(stop.code is not None)
    except KeyboardInterrupt:
        return INTERRUPTED
    except MemoryError:
        print(f"steelcli: {memory.EXHAUSTED}", file=sys.stderr)
    except Exception as error:
        print(f"steelcli: internal error ({type(error).__name__}: {error}); please report this", file=sys.stderr)
    return 2


def main() -> None:
    # The matrices are tiny, so threads in the linear algebra only slow it, and its start.
    for library in ("OPENBLAS", "OMP", "MKL"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    # matplotlib reads the user's settings as it loads, and stops on some.
    os.environ["MATPLOTLIBRC"] = os.devnull
    os.environ.pop("MPLBACKEND", None)
    memory.collect_seldom()
    code = _run()
    memory.keep_all()
    sys.exit(code)
