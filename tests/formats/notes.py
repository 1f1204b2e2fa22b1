import warnings
from pathlib import Path

# Small files, each of a kind that is easy to misread.
CASES = Path(__file__).with_name("cases")


def noted(read, *arguments, **options):
    """What `read` returns, and its notes as one text."""
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        result = read(*arguments, **options)
    return result, "\n".join(str(note.message) for note in notes)
