from blindwalk_tui.cli import main

main()
