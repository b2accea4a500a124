"""The file that the keyword `output` names."""

from __future__ import annotations

import errno
import os
import secrets
from collections.abc import Callable
from pathlib import Path
from typing import BinaryIO

from ._errors import ServerError


class Output:
    """It is checked when it is named, so that a slip costs no run."""

    def __init__(self, name: str | os.PathLike[str], input_file: Path | None) -> None:
        path = self._path = Path(name)
        self._extension = ("".join(path.suffixes[-2:]) if path.suffix == ".gz" else path.suffix).lower()
        if not self._extension:
            raise ValueError(f"output is {str(path)!r}; give it the extension of a format, such as .mtx")
        if not path.parent.is_dir():
            raise FileNotFoundError(errno.ENOENT, "The folder for the output does not exist", str(path))
        if input_file is not None and input_file.exists() and path.exists() and path.samefile(input_file):
            raise ValueError("output is the input file, which may hold more than the result would; give another name")

    def save(self, download: Callable[[str, BinaryIO], None]) -> None:
        """A file that is there already is replaced only by a whole result."""
        draft = self._path.with_name(f".maxbalance-{secrets.token_hex(8)}")
        try:
            with draft.open("xb") as file:
                download("result" + self._extension, file)
            draft.replace(self._path)
        except ServerError as failure:
            if failure.code == "NOT_FOUND" and "no such file" in str(failure):
                raise ValueError(f"output is {str(self._path)!r}, but {failure}") from None
            raise
        finally:
            draft.unlink(missing_ok=True)
