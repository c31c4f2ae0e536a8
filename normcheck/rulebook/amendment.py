"""The first files of a user's amendment to an edition."""

import re
from pathlib import PurePath
from textwrap import indent

from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.texts import both, say, suggestion
from normcheck.rulebook.as_yaml import as_written, to_yaml
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.editions import editions_of_code
from normcheck.rulebook.listing import matching, with_amended
from normcheck.rulebook.old_names import edition_today
from normcheck.rulebook.schema import FORMAT, Library

_ID = re.compile(r"[a-z0-9][a-z0-9.-]{0,59}")


class Amendment:
    """`cited` is its name in reports. Its codes are those that hold the amended edition, each with the amendment."""

    def __init__(self, library: Library, name: str, amends: str, cited: str | None, code: str | None) -> None:
        self.library, self.id, self.amends, self.cited = library, name, edition_today(amends), cited or name
        if self.amends not in library["editions"]:
            hint = suggestion(amends, library["editions"])
            raise InputError(problem("rules.unknown_edition", name=shorten(amends), hint=hint))
        bases = [key for key, each in library["codes"].items() if self.amends in editions_of_code(library, each)]
        stem = code or f"{name}-code"
        self.codes = {stem if len(bases) == 1 else f"{stem}-{base}": base for base in bases}
        for new in (name, *self.codes):
            if new in library["editions"] or new in library["codes"] or name in self.codes:
                raise InputError(problem("review.id_taken", name=new))
        if bad := next((new for new in (name, stem) if not _ID.fullmatch(new)), None):
            raise InputError(problem("review.bad_id", name=shorten(bad)))

    def files(self, sections: tuple[str, ...], lang: str) -> dict[str, str]:
        """By name. The clauses of `sections` are copied, to be changed."""
        standing = with_amended(self.library, self.amends)
        chosen = {id(clause) for section in sections for clause in matching(standing, section)}
        by_file: dict[str, list[Placed]] = {}
        for clause in (clause for clause in standing if id(clause) in chosen):
            by_file.setdefault(PurePath(clause["file"]).name, []).append(clause)
        copies = {name.replace("edition.", "clauses."): self._copies(of, lang) for name, of in by_file.items()}
        return {"edition.yaml": self._edition(lang), **copies}

    def _edition(self, lang: str) -> str:
        title = both("review.amendment_of", name=self.library["editions"][self.amends]["name"])
        edition = {"id": self.id, "name": self.cited, "title": title, "amends": self.amends}
        codes = [
            {
                "id": new,
                "title": both("review.code_with", code=self.library["codes"][base]["title"], name=self.cited),
                "editions": [base, self.id],
            }
            for new, base in self.codes.items()
        ]
        return f"# {say('review.edition_comment', lang)}\n" + to_yaml(
            {"format": FORMAT, "edition": edition, "codes": codes}
        )

    def _copies(self, clauses: list[Placed], lang: str) -> str:
        kinds = clauses[0]["elements"]
        head = f"# {say('review.copy_comment', lang)}\n" + to_yaml({"format": FORMAT, "element": kinds})
        written = []
        for clause in clauses:
            # The examples hold the earlier edition's values.
            entry = {key: value for key, value in as_written(clause).items() if key not in ("examples", "same_as")}
            written.append(entry if clause["elements"] == kinds else entry | {"element": clause["elements"]})
        return head + "clauses:\n" + "\n".join(indent(to_yaml([entry]), "  ") for entry in written)
