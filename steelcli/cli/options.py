"""The options that several commands take."""

from collections.abc import Sequence
from typing import Annotated

from typer import Argument, Option

from steelcli import codes
from steelcli.model.phrase import LANGUAGES
from steelcli.model.result import Problem, Refusal
from steelcli.reading.grammar import Reader, choice
from steelcli.reading.quantities import any_number
from steelcli.reports.language import Language, language

FORMATS = ("table", "json", "csv", "junit", "github", "html", "pdf")
NOTES = ("html", "pdf")
STUDY_FORMATS = ("table", "json", *NOTES)

Paths = Annotated[list[str], Argument(metavar="PATH...", help="Case files and folders; - is standard input.")]
Code = Annotated[
    str | None,
    Option("--code", metavar="|".join(codes.NAMES), help="The design code, in place of the file's own (or ec3)."),
]
Codes = Annotated[str | None, Option("--codes", metavar="CODE,...", help=f"Design codes, of {', '.join(codes.NAMES)}.")]
Annex = Annotated[str | None, Option("--annex", metavar="|".join(codes.ANNEXES), help="The national annex of ec3.")]
Format = Annotated[
    str | None,
    Option(
        "--format",
        metavar="|".join(FORMATS),
        help="The report's format: by default a table, or what --output's suffix says.",
    ),
]
TableOrJson = Annotated[str | None, Option("--format", metavar="table|json", help="The report's format.")]
StudyFormat = Annotated[
    str | None, Option("--format", metavar="|".join(STUDY_FORMATS), help="The report's format: html and pdf are notes.")
]
Output = Annotated[
    list[str] | None,
    Option("--output", "-o", metavar="FILE", help="Write the report here, and print the table. May be repeated."),
]
Quiet = Annotated[bool, Option("--quiet", "-q", help="With --output, print only errors.")]
Limit = Annotated[str, Option("--limit", metavar="RATIO", help="The highest utilisation that passes.")]
Strict = Annotated[bool, Option("--strict", help="A pass that has a warning is not verified.")]
Members = Annotated[
    list[str] | None,
    Option("--member", metavar="NAME", help='Only the members of this name or pattern, such as "C*". May be repeated.'),
]
Exclude = Annotated[
    list[str] | None, Option("--exclude", metavar="PATTERN", help="Skip files and folders that match. May be repeated.")
]
Explain = Annotated[bool, Option("--explain", help="Show every check's working.")]
Assumptions = Annotated[bool, Option("--assumptions", help="List the assumptions of a batch.")]
All = Annotated[bool, Option("--all", help="List every combination's utilisation.")]
Lang = Annotated[
    str | None,
    Option("--lang", metavar="en|fr", help="The language of reports and errors, in place of the file's own (or en)."),
]
Jobs = Annotated[
    str | None, Option("--jobs", "-j", metavar="N", help="How many processes: by default, every core on a large run.")
]


class Flags:
    """Reads the options' values, and keeps their faults to be reported in the format that was asked for."""

    def __init__(self, lang: str | None = None) -> None:
        self.problems: list[Problem] = []
        self._lang = self.one_of("--lang", lang, LANGUAGES)

    @property
    def language(self) -> Language:
        return language(self._lang or LANGUAGES[0])

    def default_to(self, lang: str | None) -> None:
        """A file's language serves where the option is not given."""
        self._lang = self._lang or lang

    def fault(self, flag: str, message: str) -> None:
        self.problems.append(Problem(flag, None, message))

    def one_of(self, flag: str, value: str | None, words: Sequence[str]) -> str | None:
        try:
            return None if value is None else str(choice(*words).convert(value.strip(), Reader(flag)))
        except Refusal as refusal:
            self.fault(flag, str(refusal))
            return None

    def codes(self, listed: str | None, usual: Sequence[str]) -> tuple[str, ...]:
        found = (self.one_of("--codes", name, codes.NAMES) for name in (usual if listed is None else listed.split(",")))
        return tuple(dict.fromkeys(filter(None, found)))

    def limit(self, text: str) -> float:
        try:
            if 0 < (value := any_number(text)) <= 2:
                return value
        except Refusal:
            pass
        self.fault("--limit", f"'{text}' is not a ratio above 0 and at most 2: write such as 0.95")
        return 1.0

    def jobs(self, text: str | None) -> int | None:
        if text is None or text in ("auto", "0"):
            return None
        if not (text.isascii() and text.isdigit() and len(text) < 4):
            self.fault("--jobs", f"'{text}' is not a number of processes: write such as 4")
            return 1
        return int(text)
