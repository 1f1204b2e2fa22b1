"""The reasons that hints and solutions give: the hard pair, and who is in its way."""

from collections.abc import Collection

from msgspec import Struct

from blindwalk.kinds.ghosts.pairs import CellLink, Pair, blockers, pairs_among
from blindwalk.kinds.ghosts.troop import Ghost, Troop, names
from blindwalk.lattice.geometry import show_node


class Reason(Struct, frozen=True):
    """Its `text`, and the `ghosts` and `links` that this speaks of. Some advise a `move`."""

    text: str
    ghosts: tuple[Ghost, ...] = ()
    links: tuple[CellLink, ...] = ()
    move: str | None = None


def reasons(troop: Troop) -> list[Reason]:
    """The hardest pair that is left and where it can be parted, and then who blocks the way."""
    pairs = _hardest_first(troop)
    if not pairs:
        return []
    first = where_to_part(troop, pairs[0])
    blocked = who_blocks(troop, pairs[0])
    return [first, blocked] if blocked else [first]


def all_reasons(troop: Troop) -> list[str]:
    """The same for every hard pair, as a worked solution opens."""
    pairs = _hardest_first(troop)
    hard = [pair for pair in pairs if pair.is_hard] or pairs[:1]
    both = ((where_to_part(troop, pair), who_blocks(troop, pair)) for pair in hard)
    return [" ".join(reason.text for reason in two if reason) for two in both]


def first_untold(troop: Troop, told: Collection[str]) -> Reason | None:
    """The next reason for a hint, given the texts of those that have been `told`."""
    return next((reason for reason in reasons(troop) if reason.text not in told), None)


def where_to_part(troop: Troop, pair: Pair) -> Reason:
    """The marked links at which a pair can see different colors."""
    world, both = troop.world, _ghosts_on(troop, [pair.first, pair.second])
    links: list[CellLink] = []
    spelled: dict[str, list[str]] = {}
    for crossing in pair.crossings:
        for ghost, (cell, move) in zip(both, pair.both_links(crossing), strict=True):
            if world.color(cell, move) != world.plain:
                ends = (show_node(world.node(end)) for end in (cell, cell + world.shifts[move]))
                links.append((cell, move))
                spelled.setdefault(ghost.name, []).append("–".join(ends))
                break
    ways = (f"{name} crosses {' or '.join(ends)}" for name, ends in spelled.items())
    text = f"Ghosts {names(both)} can be parted only when {', or '.join(ways)}."
    if not pair.is_hard:
        text = f"Ghosts {names(both)} are the hardest to part: just {len(links)} crossings do it."
    return Reason(text, both, tuple(links))


def who_blocks(troop: Troop, pair: Pair) -> Reason | None:
    """The ghosts that walls would stop on the pair's way to each of its crossings, if any."""
    blocking = _ghosts_on(troop, blockers(troop.world, pair, [g.cell for g in troop.present]))
    if not blocking:
        return None
    parting = where_to_part(troop, pair)
    text = (
        f"Ghosts {names(parting.ghosts)} cannot get there with {names(blocking)} along: a wall "
        f"or the border is in the way. So {names(blocking)} must leave first."
    )
    return Reason(text, blocking, parting.links)


def _hardest_first(troop: Troop) -> list[Pair]:
    """Hard pairs before others, and of those the most blocked."""
    world, cells = troop.world, [ghost.cell for ghost in troop.present]
    pairs = [
        pair
        for group in troop.groups
        for pair in pairs_among(world, [ghost.cell for ghost in group])
    ]
    return sorted(
        pairs, key=lambda p: (not p.is_hard, -len(blockers(world, p, cells)), len(p.crossings))
    )


def _ghosts_on(troop: Troop, cells: Collection[int]) -> tuple[Ghost, ...]:
    return tuple(ghost for ghost in troop.present if ghost.cell in cells)
