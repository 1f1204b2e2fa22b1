"""Which screen shows each scene and menu. Each is imported when first needed."""

from blindwalk.trainer.rounds import DrillView
from blindwalk.trainer.tracks import TRACKS
from blindwalk_tui.kinds.catalog import presentation_of
from blindwalk_tui.kinds.painting.setup import PaintSetup, fewest_entries
from blindwalk_tui.midend.drills import drill_entries, scorecard_of
from blindwalk_tui.midend.menus import daily_entries, finale_entries, home_entries, lesson_entries
from blindwalk_tui.midend.midend import MidEnd, Scene
from blindwalk_tui.midend.requests import Menu
from blindwalk_tui.midend.setup import Setup
from blindwalk_tui.progress.stats import daily_share, ladder_stats, summarize
from blindwalk_tui.screens.look import Look
from blindwalk_tui.screens.page import ActivityPage, Page


def page_class(scene: Scene) -> type[ActivityPage]:
    """The screen that draws a scene's view. A drill is of no kind of puzzle, and has its own."""
    if isinstance(scene.view, DrillView):
        from blindwalk_tui.app.menus.drills import DrillPage

        return DrillPage
    return presentation_of(scene.view).page(scene.view)


def menu_page(menu: Menu, midend: MidEnd, look: Look) -> Page:
    """A menu, with what the mid-end has to show on it."""
    profile = midend.profile
    match menu:
        case Menu.HOME:
            from blindwalk_tui.app.menus.home import HomePage

            return HomePage(look, home_entries(profile))
        case Menu.CAMPAIGN:
            from blindwalk_tui.app.menus.campaign import CampaignPage

            return CampaignPage(look, lesson_entries(profile))
        case Menu.FINALE:
            from blindwalk_tui.app.menus.finale import FinalePage

            return FinalePage(look, finale_entries(profile), lesson_entries(profile))
        case Menu.PATH_END:
            from blindwalk_tui.app.menus.path_end import PathEndPage

            assert midend.playing
            assert midend.playing.lesson
            return PathEndPage(look, midend.playing.lesson.chapter)
        case Menu.DAILY:
            from blindwalk_tui.app.menus.tracks import DailyPage

            share = daily_share(profile.store.milestones(), profile.today())
            return DailyPage(look, daily_entries(profile), share)
        case Menu.LADDER:
            from blindwalk_tui.app.menus.tracks import LadderPage

            results = profile.store.results()
            ladders = {track: ladder_stats(results, track) for track in TRACKS}
            return LadderPage(look, ladders, midend.climbing)
        case Menu.GALLERY:
            from blindwalk_tui.app.menus.gallery import GalleryPage, Grades

            return GalleryPage(look, midend.form(Grades))
        case Menu.MORE:
            from blindwalk_tui.app.menus.gallery import MorePage

            return MorePage(look, midend.form(Setup), midend.form(PaintSetup))
        case Menu.SETUP:
            from blindwalk_tui.app.menus.setup import SetupPage

            return SetupPage(look, midend.form(Setup))
        case Menu.PAINT:
            from blindwalk_tui.kinds.painting.menu import PaintMenuPage

            return PaintMenuPage(look, midend.form(PaintSetup), fewest_entries(profile))
        case Menu.DRILLS:
            from blindwalk_tui.app.menus.drills import DrillMenuPage

            return DrillMenuPage(look, drill_entries(profile))
        case Menu.SCORE:
            from blindwalk_tui.app.menus.drills import ScorePage

            assert midend.playing
            return ScorePage(look, scorecard_of(midend.playing.sitting))
        case Menu.STATS:
            from blindwalk_tui.screens.reading import StatsPage

            return StatsPage(look, summarize(profile.store.results(), profile.today()))
        case Menu.SETTINGS:
            from blindwalk_tui.app.menus.settings import SettingsPage

            return SettingsPage(look)
