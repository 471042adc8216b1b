"""Every sentence, error and check has its French."""

import re
from string import Formatter

import pytest

import steelcli
from steelcli.reports import glossary, wordlists
from steelcli.reports.language import language
from tests.reports.source_text import templates, untranslated
from tests.support import CASES, CODES, cli, errors

ROWS = list(wordlists.rows("fr"))
PHRASES = {english: french for kind, english, french in ROWS if kind == "phrase"}


def fields(template):
    return sorted((field, spec) for _, field, spec, _ in Formatter().parse(template) if field)


def test_the_sentences_are_those_of_the_source():
    assert set(PHRASES) == set(templates())


def test_no_text_has_two_translations():
    assert len({(kind, english) for kind, english, _ in ROWS}) == len({tuple(row) for row in ROWS})


def test_a_translation_keeps_its_numbers_and_their_units():
    assert [english for english, french in PHRASES.items() if fields(english) != fields(french)] == []


def test_every_error_has_its_french():
    """`python -m tests.reports.source_text` prints the rows to complete, for a file of reports/fr/."""
    assert [english for kind, english in untranslated() if kind == "error"] == []


def test_an_error_keeps_its_particulars():
    for kind, english, french in ROWS:
        if kind == "error":
            assert set(re.findall(r"\{\d\}", english)) == set(re.findall(r"\{\d\}", french)), english


@pytest.mark.parametrize(
    ("text", "french"),
    [
        ("length: 3 kN", "length : kN est une force, alors qu'il faut une longueur : l'écrire en m"),
        (
            "length: 3 m, level: this or that",
            "level : 'this or that' est inconnu. Valeurs possibles : top, centre ou bottom",
        ),
    ],
)
def test_an_error_is_translated_around_what_was_typed(text, french):
    message = errors(f"section: IPE 300, grade: S235, forces: [{{tension: 1 kN}}], {text}")
    assert language("fr").error(message) == french


def test_a_file_may_ask_for_french_and_the_json_stays_english():
    text = "lang: fr\nmembers: [{name: X, section: IPE 300, grade: S235, length: 3, forces: [{tension: 1 kN}]}]"
    assert "erreur : length : 3 n'a pas d'unité" in cli("check", "-", stdin=text).stdout
    assert "3 has no unit" in cli("check", "-", "--lang", "en", stdin=text).stdout
    assert "3 has no unit" in cli("check", "-", "--format", "json", stdin=text).stdout
    assert "ce fichier n'existe pas" in cli("check", "missing.yaml", "--lang", "fr").stdout


def test_names_take_decimal_commas():
    french = language("fr")
    assert french.combination("1.35 G + 1.5 (Q + S) - 0.9 W") == "1,35 G + 1,5 (Q + S) - 0,9 W"
    assert [french.combination(name) for name in ("ULS 2", "CO 6.10", "G1.2 Q")] == ["ELU 2", "CO 6.10", "G1.2 Q"]
    assert french.combination("G + 1.5 Q [Q: start, 2, end]") == "G + 1,5 Q [Q: début, 2, fin]"
    assert french.section("CHS 114.3x3.6 cold") == "tube rond 114,3x3,6 formé à froid"


@pytest.mark.parametrize("code", CODES)
def test_every_check_and_value_has_a_name(code):
    checks = [check for result in steelcli.check(CASES, code=code).results for check in result["checks"]]
    assert {check["id"] for check in checks} <= {english for kind, english, _ in ROWS if kind == "check"}
    assert all(glossary.describe(key, check["id"]).fr for check in checks for key in check["values"])
