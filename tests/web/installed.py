"""Serve the page and a game from an installed copy, away from the checkout.

Usage: python -m tests.web.installed PATH-TO-ITS-PYTHON
"""

import asyncio
import os
import sys
import tempfile
from urllib.request import urlopen

from tests.web.serving import new_cookie, opened_tab, served


async def play(url):
    async with opened_tab(url, new_cookie()) as tab:
        await tab.wait_for("First steps")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["BLINDWALK_HOME"] = home
        with served(cwd=home, python=sys.argv[1]) as server:
            for path in "/", "/assets/page.js", "/assets/touch.js", "/assets/page.css":
                with urlopen(server.url + path) as response:
                    assert response.read()
            asyncio.run(play(server.url))
    print(f"{sys.argv[1]} serves")
