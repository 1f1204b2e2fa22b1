"""Write a file whole or not at all."""

import atexit
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from blindwalk.errors import InputError


@contextmanager
def writing(path: Path, replace: bool, parents: bool = False) -> Iterator[TextIO]:
    """Open a file to write.

    The file appears only if the block ends well, and takes another's place only if told to.
    """
    taken = InputError(f"{path} exists; add --force to replace it")
    draft = None
    try:
        if path.exists() and not path.is_file():
            # A pipe or a device has no contents to protect, and must not be swapped for a file.
            with path.open("w", encoding="utf-8", newline="") as file:
                yield file
            return
        target = Path(os.path.realpath(path))
        if target.exists() and not replace:
            raise taken
        if parents:
            target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".blindwalk-{secrets.token_hex(4)}.part")
        # With no memory left, even the removal below can fail. By the exit it has been freed.
        atexit.register(_discard, draft)
        with draft.open("x", encoding="utf-8", newline="") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            if not replace:
                raise taken
            shutil.copymode(target, draft)
        draft.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot write {path}: {(error.strerror or str(error)).lower()}") from None
    finally:
        if draft:
            _discard(draft)


def _discard(draft: Path) -> None:
    with suppress(OSError):
        draft.unlink()
