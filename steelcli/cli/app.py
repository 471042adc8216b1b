"""The commands, gathered."""

from typing import Annotated

import typer

from steelcli import __version__
from steelcli.cli import chart, check, compare, member, section, size, starting

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="Exit codes: 0 all pass, 1 a check fails, 2 bad input, 3 something is not verified.",
)


def _version(asked: bool) -> None:
    if asked:
        print(f"steelcli {__version__}")
        raise typer.Exit


@app.callback()
def _main(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Check steel members to Eurocode 3, its ENV edition, CCM97, CM66 or Additif 80.

    Start with: steelcli init, then steelcli check design.yaml
    """


for command in (
    check.check,
    member.member,
    compare.compare,
    size.size,
    section.section,
    chart.chart,
    starting.init,
    starting.schema,
):
    app.command()(command)
