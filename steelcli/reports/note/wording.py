"""A signed document states what was taken. It gives no advice about the keys of a case file."""

import re
from collections.abc import Mapping
from functools import cache

from steelcli.reports import wordlists
from steelcli.reports.language import Language, language

_ADVICE = {  # a last clause that tells the author what to write
    "en": re.compile(r"[;:] (?:say|give|see|name|describe|export|end its name|write|remove)\b.*?(\.?)$"),
    "fr": re.compile(
        r" [;:] (?:sinon, |en |le |la |les )?"
        r"(?:indiquer|donner|voir|renseigner|déclarer|décri\w+|exporter|terminer|r?écri\w+|supprimer)\b.*?(\.?)$"
    ),
}
_KEY_IN_BRACKETS = re.compile(r" \((?:bearing|level|span|bolts|pitch|edge|loads|eccentricity)\)")


@cache
def templates(code: str) -> Mapping[str, str]:
    """By English template. Where dropping the advice is not enough, signed/ has the whole sentence."""
    own = {english: english for english in language("fr").phrases} | dict(language(code).phrases)
    found = {english: _KEY_IN_BRACKETS.sub("", _ADVICE[code].sub(r"\1", text)) for english, text in own.items()}
    return found | {english: {"en": en, "fr": fr}[code] for english, en, fr in wordlists.rows("signed")}


def signed(spoken: Language) -> Language:
    return spoken.reworded(templates(spoken.code))
