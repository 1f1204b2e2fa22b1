"""A store with years of play in it."""

import random
import sqlite3
from contextlib import closing
from datetime import date, timedelta
from pathlib import Path

from blindwalk.trainer.campaign import lessons
from blindwalk_tui.progress import schema

DAYS = 1000


def write_store(home, count):
    """So many results: a daily each day, and otherwise 50% drills, 40% free games, 10% lessons."""
    rng, names = random.Random(1), [lesson.id for lesson in lessons()]
    results, revealed = [], []
    for number in range(count):
        days_ago, nth = divmod(count - 1 - number, max(1, count // DAYS))
        day = str(date.today() - timedelta(days_ago))
        (kind,) = rng.choices(["drill", "free", "lesson"], [5, 4, 1]) if nth else ["daily"]
        name = {"daily": day, "lesson": rng.choice(names)}.get(kind, "")
        skill, stars = "pair" if kind == "drill" else "deduce", rng.choice([0, 3])
        results.append((rng.randbytes(16).hex(), day, kind, name, skill, stars > 0, stars, 0, 1, 0))
        if kind != "drill":
            revealed.append((rng.randbytes(16).hex(),))
    with closing(sqlite3.connect(Path(home, "progress.sqlite3"))) as connection:
        schema.build(connection, schema.latest_version())
        with connection:
            connection.executemany("INSERT INTO results VALUES (?,?,?,?,?,?,?,?,?,?)", results)
            connection.executemany("INSERT INTO revealed VALUES (?)", revealed)
