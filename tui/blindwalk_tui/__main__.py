"""`python -m blindwalk_tui`."""

from blindwalk_tui.cli import main

main()
