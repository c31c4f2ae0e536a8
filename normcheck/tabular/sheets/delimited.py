"""A CSV file that a spreadsheet opens without running anything in it."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import groupby, islice
from pathlib import Path
from typing import cast

import numpy as np

from normcheck.tabular.cells import Cell, as_shown
from normcheck.tabular.sheets import Column, Numbers, Words
from normcheck.tabular.sheets.digits import written

_FORMULA = re.compile(r"\s*[-=+@＝＋－＠]|[\t\r]")
_HARMLESS = re.compile(r"\s*(-|[-+] ?[\d.,]+([eE][-+]?\d+)?(\s?(°|%|[kM]?[Np]m?(/[cm]*[23²³]?)?|[cm]?m|tm?))?)\s*")
_LINES_AT_ONCE = 256  # they stay in the processor's cache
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
        """Neighbouring columns of numbers, or of words, become one text for each row."""
        texts: list[Sequence[str]] = []
        for kind, run in groupby(columns, type):
            if kind is Words:
                texts.append(self._words(cast(list[Words], list(run))))
            elif kind is np.ndarray:
                texts.append(self._numbers(cast(list[Numbers], list(run))))
            else:
                texts += map(self._cells, cast(Iterable[Sequence[Cell]], run))
        lines = map(self.separator.join, zip(*texts, strict=True))
        while some := list(islice(lines, _LINES_AT_ONCE)):
            self.stream.write("\r\n".join([*some, ""]))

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
        """Most columns hold one number throughout, or none, and that is written once."""
        count, parts = len(columns[0]), []
        for column in columns:
            varies = not (column.view(np.int64) == column[:1].view(np.int64)).all()
            letters = written(column if varies else column[:1], self.mark)
            letters = letters if varies else letters[:, letters.any(axis=0)]
            is_quoted = self.mark == self.separator and (letters == ord(self.mark)).any(axis=1, keepdims=True)
            quote = [is_quoted * np.uint8(ord('"'))] if np.any(is_quoted) else []
            parts += [*quote, letters, *quote, np.array([[1]], np.uint8)]
        parts[-1] = np.array([[ord("\n")]], np.uint8)
        table = np.concatenate([np.broadcast_to(part, (count, part.shape[1])) for part in parts], axis=1)
        text: str = table[table != 0].tobytes().decode()
        return text.replace("\1", self.separator).split("\n")[:-1]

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
