"""The fewest colors, by trying every coloring. It shares no code with the searches."""

import itertools

from tests import reference


def colorings(sites, colors):
    """Each way to color so many sites with at most so many colors, up to renaming."""
    found = [()]
    for _ in range(sites):
        found = [
            (*start, color)
            for start in found
            for color in range(min(colors, max(start, default=-1) + 2))
        ]
    return found


def fewest(sites, serves):
    """The fewest colors of any dict from `sites` to colors that `serves`."""
    return next(
        most
        for most in itertools.count(1)
        for colors in colorings(len(sites), most)
        if serves(dict(zip(sites, colors, strict=True)))
    )


def fewest_on_graph(edges, steps):
    def serves(colors):
        least = reference.least_steps([(*edge, colors[edge]) for edge in edges])
        return least is not None and least <= (steps or least)

    return fewest(edges, serves)


def exits_of(board):
    """For each node, the (head, site shown, heading or None) of each way out."""
    exits = {node: [] for edge in reference.arcs(board) for node in edge[:2]}
    for tail, head, _ in reference.arcs(board):
        site, heading = (tail, head), None
        if board.portals.get(tail) != head:
            if not board.directed:
                site = tuple(sorted(site))
            heading = tuple(b - a for a, b in zip(*site, strict=True))
        exits[tail].append((head, head if board.tiles else site, heading))
    return exits


def sites_of(board):
    return sorted({site for ways in exits_of(board).values() for _, site, _ in ways})


def fewest_on_board(board, t):
    exits = exits_of(board)
    links_needed = 1 if board.directed or board.tiles else 2

    def serves(colors):
        pairs = itertools.product(exits, repeat=2)
        starts = [(u, v) for u, v in pairs if not board.tiles or colors[u] == colors[v]]
        states = [(u, v, frozenset(), frozenset()) for u, v in starts]
        seen = set(states)
        for node, twin, headings, links in states:
            for (head, site, heading), (other, twin_site, _) in itertools.product(
                exits[node], exits[twin]
            ):
                if colors[site] != colors[twin_site]:
                    continue
                spanned = (headings | {heading}) - {None}
                crossed = links if len(links) >= links_needed else links | {site}
                if head != other and len(spanned) >= t and len(crossed) >= links_needed:
                    return False
                if (state := (head, other, spanned, crossed)) not in seen:
                    seen.add(state)
                    states.append(state)
        return True

    return fewest(sites_of(board), serves)
