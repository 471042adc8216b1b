"""Every sentence and every check has its French."""

from string import Formatter

import pytest

import steelcli
from steelcli.reports import glossary, wordlists
from tests.reports.source_text import templates
from tests.support import CASES, CODES

ROWS = list(wordlists.rows("fr"))
PHRASES = {english: french for kind, english, french in ROWS if kind == "phrase"}


def fields(template):
    return sorted((field, spec) for _, field, spec, _ in Formatter().parse(template) if field)


def test_the_sentences_are_those_of_the_source():
    assert set(PHRASES) == set(templates())


def test_a_translation_keeps_its_numbers_and_their_units():
    assert [english for english, french in PHRASES.items() if fields(english) != fields(french)] == []


@pytest.mark.parametrize("code", CODES)
def test_every_check_and_value_has_a_name(code):
    checks = [check for result in steelcli.check(CASES, code=code).results for check in result["checks"]]
    assert {check["id"] for check in checks} <= {english for kind, english, _ in ROWS if kind == "check"}
    assert all(glossary.describe(key, check["id"]).fr for check in checks for key in check["values"])
