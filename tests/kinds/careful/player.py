"""A player of careful walks who sees only the view, and reasons with the plain reference."""

from tests.kinds.ghosts import reference


def play_carefully(walk):
    sure = reference.steering(walk.view.board)
    while not walk.outcome:
        view = walk.view
        nodes = frozenset(view.troop.world.node(ghost.cell) for ghost in view.troop.present)
        if len(nodes) == 1:
            walk = walk.play("guess {},{}".format(*min(nodes)))
        else:
            move = sure(nodes, view.par.steps - len(view.troop.moves))[0]
            walk = walk.play(view.board.move_name(move))
    return walk
