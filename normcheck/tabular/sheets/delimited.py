"""A CSV file that a spreadsheet opens without running anything in it."""

import re
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import cast

import numpy as np

from normcheck.tabular import as_shown
from normcheck.tabular.sheets import Column, Numbers, Words

_FORMULA = re.compile(r"\s*[-=+@＝＋－＠]|[\t\r]")
_HARMLESS = re.compile(r"\s*(-|[-+] ?[\d.,]+([eE][-+]?\d+)?(\s?(°|%|[kM]?[Np]m?(/[cm]*[23²³]?)?|[cm]?m|tm?))?)\s*")
_SIGN_OF_A_NUMBER = re.compile(r"\0-(?=[\d.,]+\0)")


class CsvWriter:
    def __init__(self, path: Path, separator: str, mark: str, encoding: str) -> None:
        self.separator, self.mark = separator, mark
        self.stream = path.open("w", encoding=encoding, errors="replace", newline="")
        # Every separator is quoted: a spreadsheet in another locale would split there, and could find a formula.
        self.special = re.compile(rf'["\r\n{re.escape(separator)}]|[;,\t]\s*[-=+@]')

    def header(self, headings: Sequence[str]) -> None:
        self.write([[heading] for heading in headings])

    def write(self, columns: Sequence[Column]) -> None:
        count = len(columns[0].places if isinstance(columns[0], Words) else columns[0])
        texts: list[Sequence[str]] = []
        # Most columns hold one text throughout, and a run of those is joined once.
        for is_constant, run in groupby(map(self._texts, columns), lambda found: len(found) == 1):
            if is_constant:
                texts.append([self.separator.join(found[0] for found in run)] * count)
            else:
                texts += run
        self.stream.write("\r\n".join(map(self.separator.join, zip(*texts, strict=True))) + "\r\n")

    def close(self) -> None:
        self.stream.close()

    def _texts(self, column: Column) -> Sequence[str]:
        """One text for each row, or a single one for all."""
        if isinstance(column, Words):
            if len(column.places) and (column.places == column.places[0]).all():
                return [self._field(column.texts[column.places[0]])]
            return list(map([self._field(text) for text in column.texts].__getitem__, column.places.tolist()))
        if isinstance(column, np.ndarray):
            return self._numbers(column)
        if set(map(type, column)) != {str}:
            return [self._field(as_shown(cell, self.mark)) for cell in column]
        column = cast(Sequence[str], column)
        joined = _SIGN_OF_A_NUMBER.sub("\0", "\0" + "\0".join(column) + "\0")
        if any(letter in joined for letter in f'"\r\n\t=+@＝＋－＠{self.separator}') or re.search(
            r"[\0;,]\s*-", joined
        ):
            return list(map(self._field, column))
        return column

    def _numbers(self, numbers: Numbers) -> Sequence[str]:
        if len(numbers) > 1 and (numbers.view(np.int64) == numbers[:1].view(np.int64)).all():
            return self._numbers(numbers[:1])
        text = ("%.12g\0" * len(numbers)) % tuple(np.where(np.isinf(numbers), np.nan, numbers + 0.0).tolist())
        texts = (text.replace("nan", "") if "n" in text else text).replace(".", self.mark).split("\0")[:-1]
        return list(map(self._field, texts)) if self.mark == self.separator else texts

    def _field(self, text: str) -> str:
        if _FORMULA.match(text) and not _HARMLESS.fullmatch(text):
            text = "'" + text
        return '"' + text.replace('"', '""') + '"' if self.special.search(text) else text
