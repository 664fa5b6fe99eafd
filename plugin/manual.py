"""The manual that comes in the plugin's folder, in a window."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QByteArray, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextCursor
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from ..core.i18n import tr

_FOLDER = QUrl.fromLocalFile(f"{Path(__file__).resolve().parents[1]}/")
_PICTURE_WIDTH = 800
_REFERENCE = "algorithms.md"
CONTENTS = "README.md"


class _Browser(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl) -> Any:
        """Pictures are scaled down to the window, which Qt's Markdown does not do."""
        found = super().loadResource(kind, name)
        image = QImage.fromData(found) if isinstance(found, QByteArray) else QImage()
        if image.width() > _PICTURE_WIDTH:
            return image.scaledToWidth(_PICTURE_WIDTH, Qt.TransformationMode.SmoothTransformation)
        return found

    def scroll_to(self, anchor: str) -> None:
        """Qt's Markdown gives headings no anchors."""
        block, layout = self.document().begin(), self.document().documentLayout()
        # Laying out the last block makes the scroll bar's range final.
        layout.blockBoundingRect(self.document().lastBlock())
        while anchor and block.isValid():
            slug = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if block.blockFormat().headingLevel() and slug == anchor:
                self.verticalScrollBar().setValue(int(layout.blockBoundingRect(block).top()))
                return
            block = block.next()
        self.verticalScrollBar().setValue(0)


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("ShakeField help"))
        self.resize(940, 680)
        self.visited: list[QUrl] = []
        self.browser = browser = _Browser()
        browser.setOpenLinks(False)
        browser.anchorClicked.connect(self._follow)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        role = QDialogButtonBox.ButtonRole.ResetRole
        buttons.addButton(tr("Back"), role).clicked.connect(self._back)
        buttons.addButton(tr("Contents"), role).clicked.connect(self._contents)
        column = QVBoxLayout(self)
        column.addWidget(browser)
        column.addWidget(buttons)

    def open_page(self, address: str) -> None:
        """`address` is relative to the plugin's folder, such as `docs/hvsr.md#peaks`."""
        self._visit(_FOLDER.resolved(QUrl(address)))

    def _follow(self, link: QUrl) -> None:
        target = self.visited[-1].resolved(link)
        if target.isLocalFile() and target.path().endswith(".md"):
            self._visit(target)
        else:
            QDesktopServices.openUrl(target)

    def _visit(self, target: QUrl) -> None:
        self.visited.append(target)
        path = Path(target.toLocalFile())
        text = path.read_text(encoding="utf-8") if path.is_file() else ""
        if path.name == _REFERENCE:
            # It is long, so each algorithm is a page.
            contents, *sections = re.split(r"(?m)^(?=## )", text)
            own = (each for each in sections if each.startswith(f"## {target.fragment()}\n"))
            text = next(own, contents)
        self.browser.setSearchPaths([str(path.parent)])
        # As one edit, or Qt would lay out a table anew for each of its cells.
        edit = QTextCursor(self.browser.document())
        edit.beginEditBlock()
        self.browser.document().setMarkdown(text)
        edit.endEditBlock()
        # Once the window has its size.
        QTimer.singleShot(0, self._scroll)

    def _scroll(self) -> None:
        self.browser.scroll_to(self.visited[-1].fragment())

    def _back(self) -> None:
        if len(self.visited) > 1:
            self.visited.pop()
            self._visit(self.visited.pop())

    def _contents(self) -> None:
        self.open_page(f"{CONTENTS}#manual")
