"""Which screen shows each menu. Each is imported when first needed, to keep the launch short."""

from blindwalk_tui.app.look import Look
from blindwalk_tui.app.screens.page import Page
from blindwalk_tui.midend.drills import drill_entries, scorecard_of
from blindwalk_tui.midend.menus import finale_entries, home_entries, lesson_entries
from blindwalk_tui.midend.midend import MidEnd
from blindwalk_tui.midend.painting import fewest_entries
from blindwalk_tui.midend.requests import Menu
from blindwalk_tui.progress.stats import summarize


def menu_page(menu: Menu, midend: MidEnd, look: Look) -> Page:
    """A menu, with what the mid-end has to show on it."""
    profile = midend.profile
    match menu:
        case Menu.HOME:
            from blindwalk_tui.app.screens.home import HomePage

            return HomePage(look, home_entries(profile))
        case Menu.CAMPAIGN:
            from blindwalk_tui.app.screens.campaign import CampaignPage

            return CampaignPage(look, lesson_entries(profile))
        case Menu.FINALE:
            from blindwalk_tui.app.screens.finale import FinalePage

            return FinalePage(look, finale_entries(profile), lesson_entries(profile))
        case Menu.SETUP:
            from blindwalk_tui.app.screens.forms import SetupPage

            return SetupPage(look, midend.setup)
        case Menu.PAINT:
            from blindwalk_tui.app.screens.paint_menu import PaintMenuPage

            return PaintMenuPage(look, midend.paint_setup, fewest_entries(profile))
        case Menu.DRILLS:
            from blindwalk_tui.app.screens.drills import DrillMenuPage

            return DrillMenuPage(look, drill_entries(profile))
        case Menu.SCORE:
            from blindwalk_tui.app.screens.drills import ScorePage

            assert midend.round
            return ScorePage(look, scorecard_of(midend.round.sitting))
        case Menu.STATS:
            from blindwalk_tui.app.screens.reading import StatsPage

            return StatsPage(look, summarize(profile.store.results(), profile.today()))
        case Menu.SETTINGS:
            from blindwalk_tui.app.screens.forms import SettingsPage

            return SettingsPage(look)
