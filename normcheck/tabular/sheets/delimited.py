"""A CSV file that a spreadsheet opens without running anything in it."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import compress, groupby
from pathlib import Path
from typing import cast

import numpy as np

from normcheck.tabular import Cell, as_shown
from normcheck.tabular.sheets import Column, Numbers, Words

_FORMULA = re.compile(r"\s*[-=+@＝＋－＠]|[\t\r]")
_HARMLESS = re.compile(r"\s*(-|[-+] ?[\d.,]+([eE][-+]?\d+)?(\s?(°|%|[kM]?[Np]m?(/[cm]*[23²³]?)?|[cm]?m|tm?))?)\s*")
_SIGN_OF_A_NUMBER = re.compile(r"\0-(?=[\d.,]+\0)")


_DIGITS = "%.12g"


def _finite(numbers: Numbers) -> Numbers:
    return np.where(np.isinf(numbers), np.nan, numbers + 0.0)


class CsvWriter:
    def __init__(self, path: Path, separator: str, mark: str, encoding: str) -> None:
        self.separator, self.mark = separator, mark
        self.stream = path.open("w", encoding=encoding, errors="replace", newline="")
        # Every separator is quoted: a spreadsheet in another locale would split there, and could find a formula.
        self.special = re.compile(rf'["\r\n{re.escape(separator)}]|[;,\t]\s*[-=+@]')

    def header(self, headings: Sequence[str]) -> None:
        self.write([[heading] for heading in headings])

    def write(self, columns: Sequence[Column]) -> None:
        """Neighbouring columns of numbers, or of words, become one text for each row."""
        texts: list[Sequence[str]] = []
        for kind, run in groupby(columns, type):
            if kind is Words:
                texts.append(self._words(cast(list[Words], list(run))))
            elif kind is np.ndarray:
                texts.append(self._numbers(cast(list[Numbers], list(run))))
            else:
                texts += map(self._cells, cast(Iterable[Sequence[Cell]], run))
        self.stream.write("\r\n".join(map(self.separator.join, zip(*texts, strict=True))))
        self.stream.write("\r\n")

    def close(self) -> None:
        self.stream.close()

    def _words(self, columns: list[Words]) -> list[str]:
        """Rows differ in few ways, and each way is joined once."""
        way = np.zeros(len(columns[0].places), np.int64)
        for places, texts in (column for column in columns if column.places.min() != column.places.max()):
            if way.max() > 1 << 32:
                way = np.unique(way, return_inverse=True)[1]
            way = way * len(texts) + places.astype(np.int64) % len(texts)
        _, firsts, way = np.unique(way, return_index=True, return_inverse=True)
        field = cache(self._field)
        ways = [
            self.separator.join([field(texts[places[row]]) for places, texts in columns]) for row in firsts.tolist()
        ]
        return list(map(ways.__getitem__, way.tolist()))

    def _numbers(self, columns: list[Numbers]) -> list[str]:
        """Most columns hold one number throughout, or none, and that stands in the pattern of a row."""
        count, varying = (
            len(columns[0]),
            [not (each.view(np.int64) == each[:1].view(np.int64)).all() for each in columns],
        )
        cells = [
            _DIGITS if varies else _DIGITS % _finite(each[:1])[0] for each, varies in zip(columns, varying, strict=True)
        ]
        numbers = _finite(np.array(list(compress(columns, varying))).T.ravel())
        text = ("\1".join(cells).replace("nan", "") + "\0") * count % tuple(numbers.tolist())
        text = text.replace("nan", "") if np.isnan(numbers).any() else text
        if self.mark == self.separator:
            text = re.sub(r"[^\0\1]*\.[^\0\1]*", r'"\g<0>"', text)
        return text.replace(".", self.mark).replace("\1", self.separator).split("\0")[:-1]

    def _cells(self, column: Sequence[Cell]) -> Sequence[str]:
        texts = cast(Sequence[str], column)
        try:
            joined = "\0".join(texts)
        except TypeError:  # a workbook's numbers
            return [self._field(as_shown(cell, self.mark)) for cell in column]
        signs = _SIGN_OF_A_NUMBER.sub("\0", f"\0{joined}\0") if "-" in joined else ""
        special = any(letter in joined for letter in f'"\r\n\t=+@＝＋－＠{self.separator}')
        return list(map(self._field, texts)) if special or re.search(r"[\0;,]\s*-", signs) else texts

    def _field(self, text: str) -> str:
        if _FORMULA.match(text) and not _HARMLESS.fullmatch(text):
            text = "'" + text
        return '"' + text.replace('"', '""') + '"' if self.special.search(text) else text
