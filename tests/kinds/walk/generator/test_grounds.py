"""Puzzles on tiles, on the other lattices and with portals: fair, and true to their ground."""

import itertools

import pytest

from blindwalk import Board, InputError, Preset, Puzzle, from_id, generate, make_scheme
from blindwalk.difficulty import DIFFICULTIES
from blindwalk.formats.maps.read import parse_map
from blindwalk.generator.floors import FLOORS, draw_floor
from blindwalk.generator.ground import PLAIN, Ground
from blindwalk.generator.stream import Stream
from blindwalk.kinds.catalog import redraw
from blindwalk.kinds.walk.generator.character import decisions
from blindwalk.kinds.walk.generator.grading import grade
from blindwalk.kinds.walk.generator.ground_presets import GROUND_PRESETS
from blindwalk.kinds.walk.generator.recipe import Custom, has_preset
from blindwalk.kinds.walk.puzzle import FAMILIES, MODES
from blindwalk.kinds.walk.solution import play_out
from blindwalk.lattice.geometry import LATTICE_KINDS
from blindwalk.lattice.subgraph import walls_and_cuts
from tests import reference
from tests.player import play_by_reasoning

GROUNDS = [Ground(*parts) for parts in itertools.product(LATTICE_KINDS, (False, True), (0, 4))]
GROUNDS.remove(PLAIN)
OFFERED = [
    pytest.param(family, mode, ground, id=f"{family}-{mode}-{ground.code[:-1]}")
    for family, mode, ground in itertools.product(FAMILIES, MODES, GROUNDS)
    if has_preset(family, mode, 2, *ground)
]


def candidates_along(puzzle):
    """How many nodes fit before the first step, and after each."""
    board = puzzle.board
    edges, starts = reference.arcs(board), reference.openings(board)[puzzle.first_tile]
    steps = puzzle.colors[board.seen_at_start :]
    return [len(reference.ends(edges, steps[:n], starts)) for n in range(len(steps) + 1)]


@pytest.mark.parametrize(("family", "mode", "ground"), OFFERED)
def test_every_preset_is_fair_can_be_retried_and_the_levels_rise(family, mode, ground):
    scores = []
    for seed, difficulty in enumerate(DIFFICULTIES):
        puzzle = generate(Preset(family, mode, difficulty, 2, *ground), seed)
        assert (puzzle.family, puzzle.mode, Ground.of(puzzle.board)) == (family, mode, ground)
        assert play_by_reasoning(puzzle).outcome.stars == 3
        if mode == "follow" and family != "reckon":
            counts, par = candidates_along(puzzle), puzzle.par.steps
            assert 2 <= par == counts.index(1)
            assert set(counts[par:]) == {1}
            assert par < len(puzzle.walk) - 1
        if difficulty == "medium":
            retry = redraw(puzzle, "again")
            assert retry.fingerprint != puzzle.fingerprint
            assert (retry.board, retry.par) == (puzzle.board, puzzle.par)
        scores.append(grade(puzzle).score)
    assert scores == sorted(set(scores))


def fits_the_screen(table, spec):
    width, height = spec.shape
    if table.family == "race" and table.tiles:
        return width <= 9 and height <= 6
    if table.family == "race" and table.lattice != "square":
        return width <= 7 and height <= (7 if spec.coloring == "corner" else 6)
    if table.lattice == "square" and table.tiles:
        return width <= 12 and height <= 8
    if table.lattice == "square":
        return width <= 9 and height <= 8 and spec.terrain != "one-way"
    if table.tiles:
        return 4 * width + 2 * (height - 1) <= 52 and height <= 8
    if table.lattice == "triangular":
        return 6 * (width - 1) + 3 * (height - 1) <= 51 and height <= 9
    return 4 * (width - 1) + 2 * (height - 1) <= 50 and height <= 9


def test_every_map_fits_the_screen():
    for table, levels in GROUND_PRESETS.items():
        for spec in itertools.chain(*levels):
            assert table.family == "reckon" or fits_the_screen(table, spec), (table, spec)
            assert table.family != "deduce" or 2 <= spec.coloring <= 4
            assert not table.tiles or spec.terrain in ("open", *FLOORS)


def test_with_portals_the_solver_tries_one_and_a_followed_walk_crosses_one():
    for seed in range(6):
        steered = generate(Preset(portals=4), seed)
        assert "portal" in play_out(steered).moves
        followed = generate(Preset(mode="follow", portals=4), seed)
        steps = itertools.pairwise(followed.walk[: followed.par.steps + 1])
        assert any(not followed.board.lattice.adjacent(*step) for step in steps)
        race = generate(Preset("race", "follow", portals=4), seed)
        assert not race.board.lattice.adjacent(*race.walk[-2:])


@pytest.mark.parametrize("portals", [1, 6])
@pytest.mark.parametrize("lattice", LATTICE_KINDS)
def test_a_family_has_as_many_portals_as_asked(lattice, portals):
    for family, mode in itertools.product(FAMILIES, MODES):
        puzzle = generate(Preset(family, mode, "easy", lattice=lattice, portals=portals), "a")
        assert len(puzzle.board.portals) == portals


@pytest.mark.parametrize("ground", GROUNDS[::2])
def test_the_good_moves_are_those_of_a_plain_search(ground):
    puzzle = generate(Preset("deduce", "steer", "easy", 2, *ground), "a")
    exits = reference.moves(puzzle.board)

    def good(nodes, steps):
        return [
            move
            for move in (puzzle.board.moves if steps else ())
            if list(split := reference.split(exits, nodes, move)) != [None]
            and all(len(part) == 1 or good(part, steps - 1) for part in split.values())
        ]

    starts = reference.openings(puzzle.board)[puzzle.first_tile]
    assert decisions(puzzle)[0].good == len(good(starts, puzzle.par.steps))


@pytest.mark.parametrize("floor", FLOORS)
@pytest.mark.parametrize("kind", LATTICE_KINDS)
def test_a_floor_is_in_one_piece_and_cuts_no_link(kind, floor):
    scheme = make_scheme("corner", (9, 7), lattice=kind)
    passable = draw_floor(floor, scheme.lattice, Stream(floor))
    walls, cuts = walls_and_cuts(scheme.lattice, passable)
    edges = reference.arcs(Board(scheme, passable))
    nodes, reached = {tail for tail, _, _ in edges}, {edges[0][0]}
    for _ in nodes:
        reached |= {head for tail, head, _ in edges if tail in reached}
    assert (reached, cuts) == (nodes, [])
    if floor.endswith("comb"):
        assert min(sum(tail == node for tail, _, _ in edges) for node in nodes) >= 2
    else:
        assert walls


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(
    "choices",
    [ground._asdict() for ground in GROUNDS]
    + [
        {"scheme": "mosaic"},
        {"scheme": "color2", "portals": 2},
        {"scheme": "residue", "t": 3, "lattice": "hexagonal", "portals": 2},
        {"scheme": "corner", "lattice": "triangular"},
    ],
    ids=str,
)
def test_a_chosen_shape_or_map_is_fair_and_its_id_brings_it_back(choices, mode):
    puzzle = generate(Custom((6, 5), mode=mode, **choices), "a")
    assert from_id(puzzle.id.upper()).fingerprint == puzzle.fingerprint
    floor = parse_map("......\n..#...\n......\n......\n#....#")
    walled = generate(Custom(floor.shape, floor=floor.ravel(), mode=mode, **choices), "a")
    assert not (walled.board.floor & ~floor.ravel()).any()
    for each in (puzzle, walled):
        assert len(each.board.portals) == choices.get("portals", 0)
        assert each.board.lattice.kind == choices.get("lattice", "square")
        assert play_by_reasoning(each).outcome.stars == 3


def test_the_first_tile_does_not_give_the_start_away():
    for seed in range(12):
        puzzle = generate(Custom((5, 5), "mosaic"), seed)
        assert len(reference.openings(puzzle.board)[puzzle.first_tile]) > 1


@pytest.mark.parametrize(("family", "mode", "ground"), OFFERED)
def test_a_retry_has_a_new_secret_and_the_same_par(family, mode, ground):
    puzzle = generate(Preset(family, mode, "medium", 2, *ground), "retry")
    other = redraw(puzzle, "again")
    assert other.fingerprint != puzzle.fingerprint
    assert (other.board, other.par) == (puzzle.board, puzzle.par)


def test_a_retry_of_a_reckoned_walk_through_a_portal_takes_another():
    scheme = make_scheme("color2", (1000, 1000))
    board = Board(scheme, portals=[((5, 5), (700, 3)), ((90, 80), (2, 600))])
    puzzle = Puzzle(board, walk=[(4, 5), (5, 5), (700, 3)], show_map=False)
    assert redraw(puzzle, "a").walk == ((89, 80), (90, 80), (2, 600))


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Preset(lattice="round"), "unknown lattice"),
        (lambda: Preset(dimensions=3, lattice="hexagonal"), "has 2 dimensions"),
        (lambda: Preset(dimensions=3, tiles=True), "give a shape"),
        (lambda: Preset(portals=7), "at most 6 portals"),
        (lambda: Preset(portals=-1), "must be 0 to"),
        (lambda: Preset("race", lattice="triangular", tiles=True), "needs a scheme"),
        (lambda: Preset("reckon", tiles=True, portals=1), "takes no portals"),
        (lambda: Custom((4, 4, 4), lattice="triangular"), "two sides"),
        (lambda: Custom((9, 9), "color2", tiles=True), "colors links"),
        (lambda: Custom((9, 9), "color2", lattice="hexagonal"), "residue and corner do"),
        (lambda: Custom((9, 9), "mosaic", portals=1), "takes no portals"),
        (lambda: Custom(board=Board(make_scheme("color2", (4, 4))), tiles=True), "cannot have"),
        (lambda: generate(Custom((2, 2), portals=3)), "no room"),
        (lambda: from_id("bw1-rsm2-hex-tiles-k3x9q7ab"), "needs a scheme"),
        (lambda: from_id("bw1-dsm2-p0-k3x9q7ab"), "not a whole"),
    ],
)
def test_a_combination_that_makes_no_sense_is_refused(make, cause):
    with pytest.raises(InputError, match=cause):
        make()
