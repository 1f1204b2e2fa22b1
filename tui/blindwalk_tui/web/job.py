"""What a game's process is told when it starts."""

from msgspec import Struct

from blindwalk_tui.web.limits import Limits


class Job(Struct, frozen=True):
    """`home` is the visitor's folder, and `link` names what to open, if it is not empty."""

    home: str
    link: str
    columns: int
    rows: int
    limits: Limits
