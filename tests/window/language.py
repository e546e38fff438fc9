"""In Chinese and in Russian the window fits the screen, shows no English, and cuts no prompt short."""

import gettext
import re

from harness import BUILD, Adit, home_preferring

ENGLISH = re.compile(r"[A-Z][a-z]+( [A-Za-z]+)*[.…]?")


def check(adit):
    widgets = adit.widgets()
    left, top, width, height = widgets[0]["box"]
    assert width <= 1366 and height <= 768, (width, height)
    english = [words for widget in widgets for words in (widget["name"], widget["text"]) if ENGLISH.fullmatch(words or "")]
    assert not set(english) - {"Adit", "Minimize", "Maximize", "Close"}, english  # GTK's own need its catalogues
    return widgets


for language in "zh_CN", "ru":
    catalogue = gettext.translation("adit", BUILD / "data/po", [language])
    _ = catalogue.gettext
    with Adit("library:design-double-track", home=home_preferring(language)) as adit:
        adit.click(catalogue.pgettext("catalogue", "trolley road"))
        adit.click(catalogue.pgettext("catalogue", "rock heading"))
        adit.wait(lambda: adit.value("air.most") == 4, "the row that was picked by its label")
        for tool in "Circle", "Arc", "Linear dimension", "Bolts", "Construction line", "Number a list", "Hatch":
            adit.click(_(tool))
            line = adit.find(_("Command line"))["box"]
            cut = [widget["text"] for widget in check(adit) if widget["clipped"] and abs(widget["box"][1] - line[1]) < line[3]]
            assert not cut, cut
            adit.key("Escape")
        adit.enter(_("Line").lower())
        adit.sees(_("First point"))
        adit.key("Escape")
        adit.enter("undo")
        adit.find(catalogue.pgettext("command", "undo"))
        for tab in "Inspector", "Layers", "Relations", "Tolerance", "Sheet":
            adit.click(_(tab))
            check(adit)
