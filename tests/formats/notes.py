import warnings


def noted(read, *arguments, **options):
    """What `read` returns, and its notes as one text."""
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        result = read(*arguments, **options)
    return result, "\n".join(str(note.message) for note in notes)
