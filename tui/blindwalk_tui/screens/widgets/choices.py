"""A list to choose from."""

from textual.widgets import OptionList


class Choices(OptionList, can_focus=False, inherit_bindings=False):
    """It has no keys of its own, since the screen's can be remapped."""

    def __init__(self) -> None:
        super().__init__(compact=True, markup=False)
