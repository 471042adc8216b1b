"""The commands, gathered."""

import os
from collections.abc import Sequence
from importlib import import_module
from keyword import iskeyword
from typing import Annotated

import typer

from steelcli import __version__

# Each command, and the module that has a function of its name.
_COMMANDS = {
    "check": "check",
    "member": "member",
    "compare": "compare",
    "size": "size",
    "section": "section",
    "chart": "chart",
    "init": "starting",
    "import": "importing",
    "schema": "starting",
}
_PATTERNS = ("--exclude", "--member")


def _version(asked: bool) -> None:
    if asked:
        print(f"steelcli {__version__}")
        raise typer.Exit


def _main(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Check steel members to Eurocode 3, its ENV edition, CCM97, CM66 or Additif 80.

    Start with: steelcli init, then steelcli check design.yaml
    """


def expanded(arguments: Sequence[str]) -> list[str]:
    """What a shell would make of paths, where it leaves that to the program, as on Windows. Patterns stay as typed."""
    from glob import glob

    found: list[str] = []
    for before, argument in zip(("", *arguments), arguments, strict=False):
        if before in _PATTERNS or argument.startswith("-"):
            found.append(argument)
        else:
            path = os.path.expandvars(os.path.expanduser(argument))
            found += sorted(glob(path, recursive=True)) or [path]
    return found


def application(arguments: Sequence[str]) -> typer.Typer:
    """Only the command that the arguments name is loaded; all of them if they name none."""
    app = typer.Typer(
        callback=_main,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
        epilog="Exit codes: 0 all pass, 1 a check fails, 2 bad input, 3 something is not verified.",
    )
    for name in [name for name in arguments[:1] if name in _COMMANDS] or _COMMANDS:
        app.command(name)(getattr(import_module(f"steelcli.cli.{_COMMANDS[name]}"), name + "_" * iskeyword(name)))
    return app
