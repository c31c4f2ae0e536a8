"""An office's sign-off of clauses against the printed norm. It holds a hash of each, and lapses when that changes."""

import hashlib
import json
from collections.abc import Iterable

from normcheck.rulebook.borrowing import filled
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.schema import Library, Signature
from normcheck.rulebook.written import clause_content, identity

HASH_DIGITS = 16
STATE_DIGITS = 8
# Where a formula is kept, and how it comes into force, is nothing that a reader ticks off.
_ARRANGEMENT = ("edition", "elements", "same_as", "replaces")


def standing_of(clause: Placed) -> str:
    """Finds a clause again under any code, whatever it is called there."""
    return f"{clause['file']}:{clause['line']} {clause['title']['en']}"


def _digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


class SignOffs:
    def __init__(self, library: Library) -> None:
        self.library = library
        self._written = {standing_of(clause): clause for of in library["clauses"].values() for clause in of}

    def _entry(self, clause: Placed) -> tuple[str, str]:
        """The key and the hash in a sign-off. The hash covers a cited formula too."""
        written = filled(self.library, self._written.get(standing_of(clause), clause), [])
        content = {key: value for key, value in clause_content(written).items() if key not in _ARRANGEMENT}
        return f"{written['edition']}/{'+'.join(written['elements'])}/{identity(written)}", _digest(content)[
            :HASH_DIGITS
        ]

    def hashes(self, clauses: Iterable[Placed]) -> dict[str, str]:
        return dict(map(self._entry, clauses))

    def state(self, clauses: Iterable[Placed]) -> str:
        """A short mark that changes with any of the clauses. It ties a sign-off to the sheet that was read."""
        return _digest(self.hashes(clauses))[:STATE_DIGITS]

    def of(self, clause: Placed) -> list[Signature]:
        """Those that hold, or else those that have lapsed."""
        key, digest = self._entry(clause)
        found: list[Signature] = [
            {
                "by": each["by"],
                "date": each["date"],
                "against": each["against"],
                "lapsed": each["clauses"][key] != digest,
            }
            for each in self.library["sign_offs"]
            if key in each["clauses"]
        ]
        return [signature for signature in found if not signature["lapsed"]] or found


def signatures_of_editions(library: Library, editions: list[str]) -> dict[str, list[Signature]]:
    if not library["sign_offs"]:
        return {}
    sign_offs = SignOffs(library)
    clauses = (clause for edition in editions for clause in library["clauses"][edition])
    return {standing_of(clause): found for clause in clauses if (found := sign_offs.of(clause))}
